"""A proof read back as mathematical prose."""
