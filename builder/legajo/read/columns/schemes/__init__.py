"""The columns of well-known forms and programs, each as a table that `scheme.py` reads."""
