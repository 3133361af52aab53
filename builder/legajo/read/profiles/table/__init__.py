"""What all table profiles share: finding headers and rows, and mapping a row."""
