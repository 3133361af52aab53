"""Speed and memory. `docs/developing/performance.md` gives the commands and the results."""
