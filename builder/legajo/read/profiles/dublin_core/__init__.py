"""Dublin Core in XML, simple and qualified."""
