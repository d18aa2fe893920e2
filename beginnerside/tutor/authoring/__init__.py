"""What Coq says of an exercise while its teacher writes it."""
