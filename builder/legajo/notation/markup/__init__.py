"""Simple HTML and Markdown in the cells of a table, read as rich text."""
