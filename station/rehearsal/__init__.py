"""Scripted sessions on a simulated clock."""
