"""Key presses sent to another program's window, by what each system has for that."""

import subprocess
import sys
from typing import Literal

Key = Literal["Down", "Return", "q"]
Modifier = Literal["alt", "shift", "command"]
"""`command` is Cmd on macOS and Ctrl elsewhere."""


def _run(*command: str) -> str:
    return subprocess.run(command, stdout=subprocess.PIPE, text=True, timeout=60).stdout.strip()


if sys.platform == "win32":

    def _shell(call: str) -> str:
        script = f"(New-Object -ComObject WScript.Shell).{call}"
        return _run("powershell", "-NoProfile", "-Command", script)

    def focus(pid: int) -> bool:
        return _shell(f"AppActivate({pid})") == "True"

    def type_text(text: str) -> None:
        _shell(f"SendKeys('{text}')")

    def press(key: Key, *modifiers: Modifier) -> None:
        held = "".join({"alt": "%", "shift": "+", "command": "^"}[name] for name in modifiers)
        type_text(held + {"Down": "{DOWN}", "Return": "~", "q": "q"}[key])

elif sys.platform == "darwin":

    def _system_events(order: str) -> str:
        return _run("osascript", "-e", f'tell application "System Events" to {order}')

    def focus(pid: int) -> bool:
        process = f"(first process whose unix id is {pid})"
        _system_events(f"set frontmost of {process} to true")
        return _system_events(f"exists window 1 of {process}") == "true"

    def type_text(text: str) -> None:
        _system_events(f'keystroke "{text}"')

    def press(key: Key, *modifiers: Modifier) -> None:
        held = ", ".join(f"{'option' if name == 'alt' else name} down" for name in modifiers)
        stroke = {"Down": "key code 125", "Return": "key code 36", "q": 'keystroke "q"'}[key]
        _system_events(f"{stroke} using {{{held}}}")

else:

    def focus(pid: int) -> bool:
        windows = _run("xdotool", "search", "--onlyvisible", "--pid", str(pid)).split()
        if windows:
            _run("xdotool", "windowfocus", "--sync", windows[0])
        return bool(windows)

    def type_text(text: str) -> None:
        _run("xdotool", "type", text)

    def press(key: Key, *modifiers: Modifier) -> None:
        held = ["ctrl" if name == "command" else name for name in modifiers]
        _run("xdotool", "key", "+".join([*held, key]))
