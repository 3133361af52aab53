"""MARC written as text: MarcEdit, JSON, Aleph, and typed worksheets."""
