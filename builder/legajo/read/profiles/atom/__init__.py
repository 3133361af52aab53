"""The AtoM profile for tables: the CSV files that Access to Memory imports and exports."""
