"""A throw-away market with a past."""
