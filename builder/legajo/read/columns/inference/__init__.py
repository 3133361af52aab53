"""Weighs a header's words and a column's values, where no list of headers can say."""
