"""Plain text: cleaning it, comparing it and making names of it. It knows nothing of archives."""
