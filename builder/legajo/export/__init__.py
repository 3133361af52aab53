"""Writes the public descriptions in other formats, for downloads and `legajo export`."""
