"""The one door: commands and queries in; receipts, views or a refusal out."""
