"""Finds which files of the media folders belong to which units."""
