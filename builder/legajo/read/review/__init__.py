"""Looks over what was read, whatever its format, for what may not be meant for the public."""
