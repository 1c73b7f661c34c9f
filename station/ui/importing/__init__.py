"""Importing a list in the window."""
