"""The `legajo` command."""
