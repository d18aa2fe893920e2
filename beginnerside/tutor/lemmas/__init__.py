"""What a student may cite: listing, searching and completing it."""
