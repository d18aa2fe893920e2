"""Finding Coq, talking to it, stepping through text and building libraries."""
