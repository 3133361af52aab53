"""The manual of Colombia's Ministerio de Cultura: worksheets and artists' files."""
