"""The desk's screens. Each module has its `SCREENS` to show and its `ACTIONS` to take."""
