"""Widgets. They show state and forward gestures."""

import builtins

import PySide6  # noqa: F401

# PySide reads the source of each later import, to offer a `__feature__` that we do not use.
builtins.__import__ = getattr(builtins, "__orig_import__", builtins.__import__)
