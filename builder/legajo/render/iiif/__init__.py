"""The JSON of IIIF."""
