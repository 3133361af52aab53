"""What a column's header means. Containers and profiles both ask."""
