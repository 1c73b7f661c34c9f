"""The window's part in a box session."""
