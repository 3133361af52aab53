"""`legajo.toml`: what can be set, and reading it."""
