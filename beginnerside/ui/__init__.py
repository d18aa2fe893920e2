"""Widgets. They show state and forward gestures."""
