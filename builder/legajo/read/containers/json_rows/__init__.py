"""JSON and JSON Lines whose objects are the rows of a table."""
