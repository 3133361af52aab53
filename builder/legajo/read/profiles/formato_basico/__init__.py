"""ARNAD's Formato Básico, in a table, in tagged text or in an ISIS database."""
