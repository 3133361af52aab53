"""Text documents, whose tables are read as sheets: Word and OpenDocument."""
