"""The NSIS installer under Wine, around stand-ins for the program and Coq. Needs nsis and wine."""

import os
import shutil
import subprocess
import time

import pytest

from bundling.icons import write_icon
from bundling.windows import write_installer

pytestmark = pytest.mark.slow

# Wine runs the x86 installer, which is the one shipped, only if its 32-bit half is installed.
TARGET = os.environ.get("NSIS_TARGET", "amd64")
UNINSTALL = r"Software\Microsoft\Windows\CurrentVersion\Uninstall\Beginnerside"
# A program that stays open while the file `running`, which it makes beside itself, exists.
STAND_IN = """
Target amd64-unicode
OutFile "{}"
RequestExecutionLevel user
SilentInstall silent
Section
  FileOpen $0 "$EXEDIR\\running" w
  FileClose $0
  Sleep 100
  IfFileExists "$EXEDIR\\running" -1
SectionEnd
"""


class Windows:
    def __init__(self, prefix):
        self.drive = prefix / "drive_c"
        self.environment = {
            **os.environ,
            "WINEPREFIX": str(prefix),
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe=",
            "LC_ALL": "C.UTF-8",
        }

    def start(self, *command):
        return subprocess.Popen(["wine", *command], env=self.environment)

    def run(self, *command):
        return self.start(*command).wait(300)

    def value(self, key, name=None):
        query = ["wine", "reg", "query", key, *(["/v", name] if name else ["/ve"]), "/reg:64"]
        printed = subprocess.run(query, env=self.environment, capture_output=True).stdout
        return printed.decode("cp437").partition("REG_SZ")[2].strip()

    def uninstall(self, folder):
        """The uninstaller goes on in a copy of itself, whose last act is to remove its key."""
        assert self.run(folder / "uninstall.exe", "/S") == 0
        wait_until(
            lambda: not any(self.value(rf"{hive}\{UNINSTALL}", "DisplayName") for hive in HIVES)
        )


HIVES = ("HKLM", "HKCU")


def wait_until(condition):
    for _attempt in range(300):
        if condition():
            return
        time.sleep(0.2)
    pytest.fail("waited in vain")


@pytest.fixture(scope="module")
def installers(tmp_path_factory):
    built = {}
    for version in ("1.0.0", "2.0.0"):
        scratch = tmp_path_factory.mktemp("installer")
        folder = scratch / "beginnerside"
        (folder / "coq" / "bin").mkdir(parents=True)
        (folder / "coq" / "bin" / f"only-in-{version}").touch()
        script = STAND_IN.format(folder / "beginnerside.exe")
        subprocess.run(["makensis", "-V1", "-"], input=script, text=True, check=True)
        shutil.copy(folder / "beginnerside.exe", folder / "beginnerside-window.exe")
        built[version] = scratch / "beginnerside-setup.exe"
        icon = write_icon(scratch / "icon.ico", 256)
        write_installer(folder, icon, built[version], version, TARGET)
    return built


@pytest.fixture(scope="module")
def windows(tmp_path_factory):
    machine = Windows(tmp_path_factory.mktemp("wine"))
    assert machine.run("winecfg", "-v", "win10") == 0
    yield machine
    subprocess.run(["wineserver", "--kill"], env=machine.environment)


@pytest.mark.parametrize(
    ("mode", "hive", "place"),
    [
        ("/AllUsers", "HKLM", "Program Files/Beginnerside"),
        ("/CurrentUser", "HKCU", "users/*/AppData/Local/Programs/Beginnerside"),
    ],
)
def test_install_upgrade_and_uninstall_leave_the_students_work(
    windows, installers, mode, hive, place
):
    assert windows.run(installers["1.0.0"], "/S", mode) == 0
    (folder,) = windows.drive.glob(place)
    assert len(list(windows.drive.rglob("Beginnerside.lnk"))) == 1
    kind = windows.value(rf"{hive}\Software\Classes\.coqpack")
    command = windows.value(rf"{hive}\Software\Classes\{kind}\shell\open\command")
    assert command.endswith(r'\Beginnerside\beginnerside-window.exe" "%1"')
    work = folder / "coq" / "mine.v"
    work.write_text("Qed.")

    # With no mode given, an upgrade keeps the one that was chosen.
    assert windows.run(installers["2.0.0"], "/S") == 0
    assert [file.name for file in (folder / "coq" / "bin").iterdir()] == ["only-in-2.0.0"]
    assert windows.value(rf"{hive}\{UNINSTALL}", "DisplayVersion") == "2.0.0"

    windows.uninstall(folder)
    assert sorted(folder.rglob("*")) == [work.parent, work]
    assert not list(windows.drive.rglob("Beginnerside.lnk"))
    assert windows.value(rf"{hive}\Software\Classes\.coqpack") != kind


def test_a_chosen_folder_is_used_and_kept_by_an_upgrade(windows, installers):
    # NSIS wants the folder unquoted, so it goes as two arguments.
    assert windows.run(installers["1.0.0"], "/S", "/AllUsers", r"/D=C:\Mes", "études") == 0
    assert windows.run(installers["2.0.0"], "/S") == 0
    folder = windows.drive / "Mes études"
    assert (folder / "coq" / "bin" / "only-in-2.0.0").exists()
    windows.uninstall(folder)
    assert not folder.exists()


def test_coqide_keeps_its_files(windows, installers):
    suffix = r"HKLM\Software\Classes\.v"
    assert windows.run("reg", "add", suffix, "/ve", "/d", "Coq Script File", "/f", "/reg:64") == 0
    assert windows.run(installers["1.0.0"], "/S", "/AllUsers", r"/D=C:\Beside") == 0
    assert windows.value(suffix) == "Coq Script File"
    windows.uninstall(windows.drive / "Beside")
    assert windows.value(suffix) == "Coq Script File"


def test_an_open_program_stops_an_upgrade_before_it_changes_anything(windows, installers):
    assert windows.run(installers["1.0.0"], "/S", "/AllUsers", r"/D=C:\Busy") == 0
    folder = windows.drive / "Busy"
    program = windows.start(folder / "beginnerside-window.exe")
    wait_until((folder / "running").exists)
    assert windows.run(installers["2.0.0"], "/S") == 32
    assert (folder / "coq" / "bin" / "only-in-1.0.0").exists()
    (folder / "running").unlink()
    program.wait(60)
    windows.uninstall(folder)
