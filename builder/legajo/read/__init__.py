"""Stage 1: files to records. A container yields raw records; a profile maps them to units."""
