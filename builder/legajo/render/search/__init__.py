"""Search in the browser: Pagefind for words, our own tables for codes, facets and sorts."""
