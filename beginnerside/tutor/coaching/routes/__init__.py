"""The next step: routes derived from the teacher's solutions, and a student's place on them."""
