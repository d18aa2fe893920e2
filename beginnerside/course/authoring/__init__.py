"""The course that a teacher is editing."""
