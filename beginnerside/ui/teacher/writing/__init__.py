"""Writing courses, worksheets and exercises in the teacher's window."""
