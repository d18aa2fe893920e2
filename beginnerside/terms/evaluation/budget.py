"""The limit on an evaluation's work. It counts steps, so that results do not depend on the load."""

import time
from collections.abc import Callable

_BETWEEN_PAUSES = 60


class Exhausted(Exception):
    """The steps that were allowed are spent."""


class Abandoned(Exception):
    """The result is no longer wanted."""


class Budget:
    """Steps of a few microseconds each. Spending more than `limit` raises `Exhausted`."""

    def __init__(self, wanted: Callable[[], bool] = lambda: True) -> None:
        self.spent = self.limit = 0
        self._wanted = wanted
        self._next_pause = 0

    def allow(self, steps: int) -> None:
        self.limit = self.spent + steps

    def spend(self, steps: int = 1) -> None:
        self.spent += steps
        if self.spent > self._next_pause:
            self.pause()
        if self.spent > self.limit:
            raise Exhausted

    def pause(self) -> None:
        """Let other threads run. Raises `Abandoned`."""
        self._next_pause = self.spent + _BETWEEN_PAUSES
        time.sleep(0)  # Or the window's thread waits 5 ms for each turn at the interpreter.
        if not self._wanted():
            raise Abandoned
