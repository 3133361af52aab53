"""Sends a built site to where it is served. No other code uses the network."""
