"""The settings of a course, a user and a lab."""
