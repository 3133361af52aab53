"""The desk: a page on the archivist's own computer that does what the commands do."""
