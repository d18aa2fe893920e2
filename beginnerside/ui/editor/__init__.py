"""The one text editor, for an answer or a whole file."""
