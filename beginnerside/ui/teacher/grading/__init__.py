"""The teacher's tab for grading."""
