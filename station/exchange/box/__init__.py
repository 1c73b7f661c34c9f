"""Cotation par boîte: a session held on paper forms (BRVM Instruction II-D)."""
