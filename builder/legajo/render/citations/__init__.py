"""The facts that citations and the reader's list are made of."""
