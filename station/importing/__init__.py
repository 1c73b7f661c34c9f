"""From a user's file to commands: each kind of list, its preview, and its import."""
