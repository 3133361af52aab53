"""Cataloguing advice that takes the whole tree. Only `check` gives it."""
