"""`legajo serve`: the site on loopback, rebuilt when the archive changes."""
