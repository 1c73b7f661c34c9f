"""The SQLite book: a hash-chained journal and the tables derived from it."""
