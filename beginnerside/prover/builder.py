"""Compiling required libraries into the cache, never beside their sources.

Each module is built under its own lock and stamped afterwards, so two launches share the
work and a build that was cut short is simply done again.
"""

import contextlib
import functools
import graphlib
import hashlib
import os
import subprocess
import threading
import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.prover.installation import Coq
from beginnerside.prover.process import Halted
from beginnerside.prover.project import Root
from beginnerside.prover.tether import NO_WINDOW, Tether
from beginnerside.source import files
from beginnerside.source.requires import Require, requires

BuildProgress = Callable[[int, int], None]
"""Called, from any thread, with how many modules are ready and how many are needed."""

Versions = dict[str, tuple[int, int] | None]
"""The size and date of some files, or None for one that is gone."""

_POLL_SECONDS = 0.05
_LONGEST_BUILD_SECONDS = 600


class BuildFailed(UserError):
    """A required file does not compile."""


@dataclass(frozen=True)
class _Module:
    source: Path
    copy: Path
    root: Root


# Every worksheet's digest reads the same library files.
_requires = functools.lru_cache(maxsize=64)(requires)


def versions_of(sources: Iterable[str]) -> Versions:
    versions: Versions = dict.fromkeys(sources)
    for source in versions:
        with contextlib.suppress(OSError):
            state = os.stat(source)  # noqa: PTH116 (this runs at every step)
            versions[source] = state.st_size, state.st_mtime_ns
    return versions


def _remove_orphans(root: Root, mirror: Path) -> None:
    """Coq would go on loading what was compiled from a file that is gone."""
    with contextlib.suppress(OSError):
        for built in list(mirror.rglob("*.vo")):
            source = root.folder / built.relative_to(mirror)
            if not (files.exists(source.with_suffix(".v")) or files.exists(source)):
                built.unlink()


class Builder:
    """Finds the modules of some roots, and compiles those that a text requires."""

    def __init__(
        self,
        coq: Coq,
        mirrors: Sequence[tuple[Root, Path]],
        arguments: Sequence[str],
        *,
        ignored: Path | None = None,
    ) -> None:
        """`mirrors` gives each root's folder in the cache. `ignored` is the file being edited."""
        self._coq = coq
        self._mirrors, self._ignored = mirrors, ignored
        self._modules: dict[str, _Module] = {}
        self.folders: frozenset[Path] = frozenset()
        """Those of the cache that hold modules. Coq lists them once, when it starts."""
        self.arguments = list(arguments)
        for root, mirror in mirrors:
            self.arguments += [root.flag, str(mirror), root.name]
        self.scan()

    def scan(self) -> None:
        """Take in the files that have appeared or gone."""
        modules = {}
        for root, mirror in self._mirrors:
            for name, source in root.modules():
                if source.with_suffix(".v") != self._ignored:
                    modules[name] = _Module(source, mirror / source.relative_to(root.folder), root)
            _remove_orphans(root, mirror)
        folders = {module.copy.parent for module in modules.values()}
        folders |= {mirror for _root, mirror in self._mirrors}
        for folder in folders:
            files.make_folder(folder)
        self._modules, self.folders = modules, frozenset(folders)

    def versions(self, text: str | None = None) -> Versions:
        """Of the sources that this text requires, or with None, of them all."""
        names = self._modules if text is None else self._graph(self._resolve(requires(text)))
        return versions_of(str(self._modules[name].source) for name in names)

    def build(
        self, text: str | None, stop: threading.Event, progress: BuildProgress | None = None
    ) -> None:
        """Bring up to date what this text requires, or with None, everything."""
        graph = self._graph(self._modules if text is None else self._resolve(requires(text)))
        try:
            order = list(graphlib.TopologicalSorter(graph).static_order())
        except graphlib.CycleError as error:
            raise BuildFailed(
                _("These files require each other: {names}.").format(names=", ".join(error.args[1]))
            ) from error
        stale: dict[str, list[str]] = {}
        for name in order:
            waits_for = [needed for needed in graph[name] if needed in stale]
            if waits_for or not self._is_fresh(name, graph[name]):
                stale[name] = waits_for
        if stale:
            self._build_all(stale, graph, stop, progress or (lambda _done, _total: None))

    def digest(self, text: str) -> str:
        """Changes with Coq, its arguments, and the sources of all that this text requires."""
        digest = hashlib.sha256(repr((self._coq.fingerprint, self.arguments)).encode())
        for name in sorted(self._graph(self._resolve(requires(text)))):
            digest.update(files.read_bytes(self._modules[name].source))
        return digest.hexdigest()

    def _build_all(
        self,
        stale: dict[str, list[str]],
        graph: dict[str, list[str]],
        stop: threading.Event,
        progress: BuildProgress,
    ) -> None:
        from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait

        sorter = graphlib.TopologicalSorter(stale)
        sorter.prepare()
        running: dict[Future[None], str] = {}
        done = 0
        try:
            with ThreadPoolExecutor(min(4, os.cpu_count() or 1)) as pool:
                while sorter.is_active():
                    progress(done, len(stale))
                    for name in sorter.get_ready():
                        running[pool.submit(self._build_one, name, graph[name], stop)] = name
                    for finished in wait(running, return_when=FIRST_COMPLETED).done:
                        finished.result()
                        sorter.done(running.pop(finished))
                        done += 1
        finally:
            progress(len(stale), len(stale))

    def _resolve(self, wanted: Iterable[Require]) -> list[str]:
        found = []
        for root, name, _exported in wanted:
            exact = f"{root}.{name}" if root else name
            if exact in self._modules:
                found.append(exact)
                continue
            found += [
                full
                for full, module in self._modules.items()
                if full.endswith(f".{name}")
                and (full.startswith(f"{root}.") if root else module.root.flag == "-R")
            ]
        return found

    def _graph(self, wanted: Iterable[str]) -> dict[str, list[str]]:
        graph: dict[str, list[str]] = {}
        pending = list(wanted)
        while pending:
            name = pending.pop()
            if name not in graph:
                source = self._modules[name].source
                text = files.read_text(source).text if source.suffix == ".v" else ""
                graph[name] = [other for other in self._resolve(_requires(text)) if other != name]
                pending += graph[name]
        return graph

    def _stamp(self, name: str, needed: list[str]) -> bytes:
        """Everything that the module's `.vo` depends on, and the state of that file itself."""
        digest = hashlib.sha256(self._modules[name].source.read_bytes())
        for module in (name, *needed):
            built = self._modules[module].copy.with_suffix(".vo").stat()
            digest.update(f"{built.st_size} {built.st_mtime_ns}".encode())
        return digest.hexdigest().encode()

    def _is_fresh(self, name: str, needed: list[str]) -> bool:
        try:
            stamped = self._modules[name].copy.with_suffix(".stamp").read_bytes()
            return stamped == self._stamp(name, needed)
        except OSError:
            return False

    def _build_one(self, name: str, needed: list[str], stop: threading.Event) -> None:
        import filelock

        module = self._modules[name]
        lock = filelock.FileLock(module.copy.with_suffix(".lock"))
        try:
            while not lock.is_locked:
                if stop.is_set():
                    raise Halted("stopped")
                with contextlib.suppress(filelock.Timeout):
                    lock.acquire(timeout=_POLL_SECONDS)
            if self._is_fresh(name, needed):
                return
            if module.source.suffix == ".v":
                files.write_text(module.copy, files.read_text(module.source).text)
                self._compile(module, stop)
            else:
                files.write_bytes(module.copy, module.source.read_bytes())
            files.write_bytes(module.copy.with_suffix(".stamp"), self._stamp(name, needed))
        except OSError as error:
            raise BuildFailed(
                _("Cannot write {name}: {cause}").format(
                    name=module.copy, cause=files.describe(error)
                )
            ) from error
        finally:
            lock.release()

    def _compile(self, module: _Module, stop: threading.Event) -> None:
        deadline = time.monotonic() + _LONGEST_BUILD_SECONDS
        with subprocess.Popen(
            [*self._coq.compiler, "-q", "-noglob", *self.arguments, module.copy.name],
            cwd=module.copy.parent,
            env={**os.environ, **self._coq.variables},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            creationflags=NO_WINDOW,
        ) as compiler:
            tether = Tether(compiler.pid)
            try:
                printed = None
                while printed is None:
                    if stop.is_set() or time.monotonic() > deadline:
                        compiler.kill()
                        raise Halted("stopped" if stop.is_set() else "timeout")
                    with contextlib.suppress(subprocess.TimeoutExpired):
                        printed = compiler.communicate(timeout=_POLL_SECONDS)[1]
            finally:
                tether.release()
        if compiler.returncode:
            report = printed.decode("utf-8", "replace")
            raise BuildFailed(
                _("{name} is needed here, but does not compile:\n{report}").format(
                    name=module.source, report=report[max(0, report.rfind('File "')) :].strip()
                )
            )
