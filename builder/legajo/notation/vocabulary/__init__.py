"""The words that Legajo understands in an archive's files, in a folder for each language."""
