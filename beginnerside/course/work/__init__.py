"""A student's work: answers, progress, earlier versions and the hand-in."""
