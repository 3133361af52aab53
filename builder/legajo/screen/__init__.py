"""Stage 3: the one place that decides which units and files are public."""
