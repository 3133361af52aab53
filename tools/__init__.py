"""Scripts for those who work on Legajo. None ships in the wheel."""
