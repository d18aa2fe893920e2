"""Grading a class: finding submissions, judging their answers, and reporting."""
