"""Coq text, with no process: files, sentences, comments, positions."""
