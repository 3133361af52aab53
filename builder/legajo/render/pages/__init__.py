"""The HTML pages. `kinds.py` lists every kind."""
