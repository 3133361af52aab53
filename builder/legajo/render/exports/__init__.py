"""The public catalogue in other formats."""
