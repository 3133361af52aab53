"""Jinja, the theme's assets, and the functions that templates call."""
