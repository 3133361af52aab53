"""Binary MARC, and its encodings."""
