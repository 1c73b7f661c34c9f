"""The pages for decisions, requests and surveillance."""
