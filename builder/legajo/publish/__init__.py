"""Stage 6: the only code that touches the output folder."""
