"""The student's window and its parts."""
