"""Help with a proof under way."""
