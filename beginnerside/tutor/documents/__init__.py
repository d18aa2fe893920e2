"""What the window has open: a course or a file, with its text, statuses and saving."""
