"""Key presses sent to another program's window, by what each system has for that."""

import subprocess
import sys
from typing import Literal

Key = Literal["Down", "Return", "F2", "F4", "F7", "F8", "q", "w"]
Modifier = Literal["alt", "shift", "command"]
"""`command` is Cmd on macOS and Ctrl elsewhere."""


def _run(*command: str) -> str:
    return subprocess.run(command, stdout=subprocess.PIPE, text=True, timeout=60).stdout.strip()


if sys.platform == "win32":
    import ctypes
    from ctypes import wintypes

    _user = ctypes.WinDLL("user32")
    _user.FindWindowExW.restype = _user.GetForegroundWindow.restype = wintypes.HWND
    _CODES = {"shift": 0x10, "command": 0x11, "alt": 0x12}
    _CODES |= {"Return": 0x0D, "Down": 0x28, "q": ord("Q"), "w": ord("W")}
    _CODES |= {"F2": 0x71, "F4": 0x73, "F7": 0x76, "F8": 0x77}
    _EXTENDED, _RELEASED, _NEEDS_SHIFT = 1, 2, 0x100

    def _strike(*codes: int) -> None:
        for flags, order in ((0, codes), (_RELEASED, codes[::-1])):
            for code in order:
                # Otherwise Alt+Down would be the keypad's Alt+2, which types a character.
                extended = _EXTENDED if code == _CODES["Down"] else 0
                _user.keybd_event(code, _user.MapVirtualKeyW(code, 0), flags | extended, None)

    def focus(pid: int) -> bool:
        window, owner = wintypes.HWND(), wintypes.DWORD()
        while window := wintypes.HWND(_user.FindWindowExW(None, window, None, None)):
            _user.GetWindowThreadProcessId(window, ctypes.byref(owner))
            if owner.value == pid and _user.IsWindowVisible(window):
                # Windows lets only the program that sent the last key give the focus away.
                _strike(_CODES["shift"])
                _user.SetForegroundWindow(window)
                return bool(_user.GetForegroundWindow() == window.value)
        return False

    def type_text(text: str) -> None:
        for found in (_user.VkKeyScanW(ord(character)) for character in text):
            _strike(*([_CODES["shift"]] if found & _NEEDS_SHIFT else []), found & 0xFF)

    def press(key: Key, *modifiers: Modifier) -> None:
        _strike(*(_CODES[name] for name in (*modifiers, key)))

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
        codes = {"Down": 125, "Return": 36, "F2": 120, "F4": 118, "F7": 98, "F8": 100}
        stroke = f"key code {codes[key]}" if key in codes else f'keystroke "{key}"'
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
