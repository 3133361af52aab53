"""Stage 2: one tree from the records of all files."""
