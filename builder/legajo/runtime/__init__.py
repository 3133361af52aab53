"""Jobs, workers, the cache and progress. It knows nothing of archives."""
