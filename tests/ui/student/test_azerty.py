"""The real program under X11, with the keys of a French keyboard."""

import os
import shutil
import subprocess
import sys
import time

import pytest

from beginnerside import paths
from beginnerside.course.json_file import read_json

pytestmark = pytest.mark.skipif(
    not all(map(shutil.which, ("Xvfb", "xdotool", "setxkbmap"))), reason="needs an X server"
)
# X's codes for physical keys, named by what AZERTY prints on them.
KEYS = {"^": "34", "2": "shift+11", "(": "14", "à": "19", "=": "21", " ": "65"}
KEYS |= {"n": "57", "k": "45", "i": "31", "m": "47", "e": "26", "x": "53"}


def wait_for(condition):
    deadline = time.monotonic() + 60
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.1)


@pytest.fixture
def screen():
    command = ["Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "1366x768x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        try:
            display = f":{int(server.stdout.readline())}"
            yield os.environ | {"DISPLAY": display, "QT_QPA_PLATFORM": "xcb", "LC_ALL": "C.UTF-8"}
        finally:
            server.terminate()


def test_powers_and_the_zoom_keys(screen, tmp_path):
    def x(*command):
        subprocess.run(command, env=screen, check=True, timeout=60, stdout=subprocess.DEVNULL)

    def zoom():
        return read_json(paths.settings_folder() / "settings.json").get("zoom")

    file = tmp_path / "Keys.v"
    file.touch()
    x("xdotool", "key", "shift")  # Its keyboard must exist before it is given a layout.
    x("setxkbmap", "fr")
    with subprocess.Popen([sys.executable, "-m", "beginnerside", file], env=screen) as program:
        try:
            x("xdotool", "search", "--sync", "--onlyvisible", "--name", "Keys.v", "windowfocus")
            x("xdotool", "key", f"ctrl+{KEYS['=']}")
            wait_for(zoom)
            assert zoom() == 1
            x("xdotool", "key", f"ctrl+{KEYS['à']}")
            wait_for(lambda: not zoom())
            assert zoom() == 0
            x("xdotool", "key", *(KEYS[key] for key in "2^n x^2 2^i x^(k m^eme x^ k"))
            wait_for(lambda: file.read_text("utf-8").endswith("x^k"))
            assert file.read_text("utf-8") == "2^n x^2 2^i x^(k même x^k"
        finally:
            program.kill()
