"""Numbered fields typed as text, with `^a` subfields."""
