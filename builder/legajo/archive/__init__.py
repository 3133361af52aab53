"""The archivist's folder: its paths, its settings, its media and its own pages."""
