"""Stage 5: pages, search, media and downloads, as independent jobs that yield files."""
