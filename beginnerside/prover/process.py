"""One running coqidetop: sending calls, and waiting for answers within limits."""

import contextlib
import os
import queue
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from pexpect.popen_spawn import PopenSpawn
from pexpect.spawnbase import SpawnBase

from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.prover.replies import CallResult, Message, Processed, ReplyReader
from beginnerside.prover.tether import NO_WINDOW, Tether
from beginnerside.source.files import describe

Halt = Literal["stopped", "timeout", "memory", "died"]
_POLL_SECONDS = 0.05
_GRACE_SECONDS = 0.4
# A new Coq is too young to be large, and importing psutil would hold the window's launch up.
_UNWEIGHED_SECONDS = 1
# Coq's own choice, a young heap of 256 MB, doubles its memory and is slower on short proofs.
_COLLECTOR = {"OCAMLRUNPARAM": "s=8M,o=200,a=2,h=16M"}


@dataclass(frozen=True)
class Limits:
    """What one sentence may take."""

    seconds: float = 30
    memory_mb: int = 1500


class Halted(Exception):
    """A call was cut short. The process may or may not have survived."""

    def __init__(self, reason: Halt, detail: str = "") -> None:
        super().__init__(reason, detail)
        self.reason: Halt = reason
        self.detail = detail


class _Spawn(PopenSpawn):  # type: ignore[type-arg]
    """pexpect's portable child, with a read that sleeps where its own would poll."""

    def __init__(self, command: list[str], folder: Path, environment: dict[str, str]) -> None:
        self._chunks: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        # PopenSpawn's own constructor lets Windows make a console for the child.
        SpawnBase.__init__(self)
        self.proc = subprocess.Popen(
            command,
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            cwd=folder,
            env=environment,
            creationflags=NO_WINDOW,
        )
        threading.Thread(target=self._read_incoming, daemon=True).start()

    def _read_incoming(self) -> None:
        output = self.proc.stdout
        assert output is not None
        with output, contextlib.suppress(OSError):
            while chunk := os.read(output.fileno(), 1 << 16):
                self._chunks.put(chunk)
        self._chunks.put(b"")

    def receive(self, timeout: float) -> bytes | None:
        """Some output; empty at its end; None if there is none in time."""
        try:
            return self._chunks.get(timeout=timeout)
        except queue.Empty:
            return None


class CoqProcess:
    """A coqidetop that answers calls, and is interrupted or killed when it passes a limit."""

    # Windows delivers Ctrl-C only through a shared console, so there Coq is killed instead.
    can_interrupt = sys.platform != "win32"

    def __init__(
        self,
        command: Sequence[str],
        folder: Path,
        variables: Mapping[str, str],
        stop: threading.Event,
    ) -> None:
        try:
            self._child = _Spawn(list(command), folder, {**_COLLECTOR, **os.environ, **variables})
        except OSError as error:
            raise UserError(
                _("Cannot start {name}: {cause}").format(name=command[0], cause=describe(error))
            ) from error
        self.pid = self._child.proc.pid
        self.alive = True
        self._weighed_from = time.monotonic() + _UNWEIGHED_SECONDS
        self._tether = Tether(self.pid)
        self._reader = ReplyReader()
        self._stop = stop

    def exchange(
        self,
        calls: Sequence[bytes],
        limits: Limits,
        on_feedback: Callable[[Message | Processed], None],
    ) -> list[CallResult]:
        """Send the calls and return an answer to each. Raises `Halted`."""
        self._send(b"".join(calls))
        answers: list[CallResult] = []
        halt: Halt | None = None
        now = time.monotonic()
        deadline = now + limits.seconds
        # A quick call is left to finish: stopping it could cost a restart.
        next_weighing = patience = now + 2 * _POLL_SECONDS
        while True:
            chunk = self._child.receive(_POLL_SECONDS)
            now = time.monotonic()
            if chunk == b"":
                self.close()
                raise Halted(halt or "died", self._reader.stray_text)
            for reply in self._reader.feed(chunk) if chunk else ():
                if isinstance(reply, Message | Processed):
                    on_feedback(reply)
                else:
                    answers.append(reply)
                if halt is None and isinstance(reply, Processed):
                    deadline = now + limits.seconds
            if len(answers) >= len(calls):
                if halt:
                    raise Halted(halt)
                return answers
            if now > max(next_weighing, self._weighed_from):
                next_weighing = now + _POLL_SECONDS
                if self._megabytes() > limits.memory_mb:
                    # An interrupt would not give the memory back.
                    self.close()
                    raise Halted("memory")
            if halt is None and (now > deadline or (now > patience and self._stop.is_set())):
                halt = "timeout" if now > deadline else "stopped"
                deadline = now + _GRACE_SECONDS if self._interrupt() else 0
            if halt and now > deadline:
                self.close()
                raise Halted(halt)

    def _send(self, data: bytes) -> None:
        # If Coq is dead, the end of its output says so.
        with contextlib.suppress(OSError):
            while data:
                data = data[self._child.send(data) :]

    def _interrupt(self) -> bool:
        if self.can_interrupt:
            self._child.proc.send_signal(signal.SIGINT)
        return self.can_interrupt

    def _megabytes(self) -> float:
        import psutil

        try:
            return psutil.Process(self.pid).memory_info().rss / 1e6
        except psutil.Error:
            return 0

    def close(self) -> None:
        if not self.alive:
            return
        self.alive = False
        process = self._child.proc
        process.kill()
        self._tether.release()
        process.wait()
        if process.stdin:
            with contextlib.suppress(OSError):
                process.stdin.close()
