"""What users import and export."""
