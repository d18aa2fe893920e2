"""Checking a whole file or a whole course."""
