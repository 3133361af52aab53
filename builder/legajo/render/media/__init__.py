"""The files that published units and pages use, made fit for the web."""
