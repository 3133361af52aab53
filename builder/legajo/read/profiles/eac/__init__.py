"""EAC-CPF authority records."""
