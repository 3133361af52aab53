"""The languages that Legajo speaks, their translations, and language codes."""
