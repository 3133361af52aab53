"""The kinds of place that a site can be sent to."""
