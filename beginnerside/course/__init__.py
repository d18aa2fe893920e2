"""Worksheets, courses, settings and the work that students keep."""
