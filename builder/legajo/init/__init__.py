"""`legajo init`: a new archive, ready to fill in."""
