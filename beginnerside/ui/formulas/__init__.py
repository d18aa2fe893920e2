"""Formulas drawn with Qt's own painter."""
