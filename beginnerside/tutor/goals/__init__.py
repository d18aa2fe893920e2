"""What is shown of a goal, and what is tried on it beside the proof."""
