"""MARC for the library catalogue. It alone reads records again, staff fields and all."""
