"""Containers frame and decode raw records. They know nothing of what the fields mean."""
