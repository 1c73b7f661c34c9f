"""The market's rules, pure: no Qt, no SQLite, no clock."""
