"""What surrounds the stages of one command: its options, its checks and its shortcut."""
