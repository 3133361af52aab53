"""XML files: MARCXML, other documents, and the OAI-PMH that may wrap them."""
