"""MODS, versions 3.0 to 3.8."""
