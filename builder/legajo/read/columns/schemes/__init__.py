"""The columns of well-known forms and programs. Each is a table; `scheme.py` says how it is read."""
