"""Keeping an exception in a Qt override from crashing Python 3.11.

That Python leaves some exceptions, such as a division by zero, as a bare message until they are
caught. PySide 6.9 to 6.12 takes the message for an exception object, and crashes.
"""

import functools
import sys
from collections.abc import Callable
from types import FunctionType
from typing import Any

from PySide6.QtCore import QObject


@functools.cache
def guard_overrides() -> None:
    """For every Python subclass of `QObject`, whether it is defined already or later."""
    if sys.version_info < (3, 12):
        pending: list[type] = [QObject]
        while pending:
            _guard(kind := pending.pop())
            pending += kind.__subclasses__()
        QObject.__init_subclass__ = classmethod(_guard)  # type: ignore[method-assign,assignment]


def _guard(kind: type) -> None:
    if kind.__module__.startswith("PySide6"):
        return
    bases = [base for base in kind.__mro__ if base.__module__.startswith("PySide6")]
    for name, method in list(vars(kind).items()):
        is_method = isinstance(method, FunctionType) and not name.startswith("_")
        if is_method and any(name in vars(base) for base in bases):
            setattr(kind, name, _catching(method))


def _catching(method: Callable[..., Any]) -> Callable[..., Any]:
    @functools.wraps(method)
    def guarded(*arguments: Any, **options: Any) -> Any:
        try:
            return method(*arguments, **options)
        except Exception:  # Catching it makes the object.
            raise

    return guarded
