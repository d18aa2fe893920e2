"""What a student's answer may hold, and the edits made to it for them."""
