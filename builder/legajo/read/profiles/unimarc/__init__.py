"""UNIMARC's bibliographic records, which are read as their equivalents in MARC 21."""
