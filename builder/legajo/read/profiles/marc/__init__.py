"""MARC 21, and the manuals that vary it, in whatever container it came."""
