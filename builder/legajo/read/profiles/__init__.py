"""Profiles map raw records to units. Staff fields are dropped here."""
