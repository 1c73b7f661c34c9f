"""Views to PDF."""
