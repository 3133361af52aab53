"""Stage 4: permanent URLs, and the ledger that keeps them."""
