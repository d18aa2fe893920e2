"""The one file that students get, and what it may hold."""
