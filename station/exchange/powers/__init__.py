"""What officials decide beyond the ordinary day, and the procedures that members start."""
