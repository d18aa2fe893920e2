"""Coq's printed terms as trees, with no process and no Qt."""
