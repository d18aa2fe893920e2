"""The goals of the proof, and the help with several at once."""
