"""What a run tells the archivist. Reports name withheld records, so none goes into the site."""
