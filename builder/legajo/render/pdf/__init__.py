"""Finding aids as tagged PDF, set by Typst."""
