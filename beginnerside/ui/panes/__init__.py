"""The tabs beside the proof: messages, lemmas and the console; and completion."""
