"""The public archive in one language, as the plain values that pages and exports are made of."""
