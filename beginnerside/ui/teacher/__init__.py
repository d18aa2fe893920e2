"""The teacher's window: setting up a course, handing it out, grading it."""
