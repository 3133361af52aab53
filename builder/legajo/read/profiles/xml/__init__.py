"""What the XML profiles share: finding documents, markup, dates, headings and audience."""
