"""Where the program's own files are, and where it may write."""

import os
import sys
from pathlib import Path

import platformdirs

_NAME = "Beginnerside"
_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the data inside the package; a checkout keeps it beside it.
_DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

RESOURCES = _DATA / "resources"
THEORIES = _DATA / "theories"
WORKSHEETS = _DATA / "worksheets"


def _folder(kind: str, usual: Path) -> Path:
    home = os.environ.get("BEGINNERSIDE_HOME")
    return Path(home).absolute() / kind if home else usual


def cache_folder() -> Path:
    """Compiled libraries. Never in a roaming profile."""
    if chosen := os.environ.get("BEGINNERSIDE_CACHE"):
        return Path(chosen).absolute()
    return _folder("cache", platformdirs.user_cache_path(_NAME, appauthor=False))


def settings_folder() -> Path:
    return _folder("settings", platformdirs.user_config_path(_NAME, appauthor=False))


def log_folder() -> Path:
    return _folder("logs", platformdirs.user_log_path(_NAME, appauthor=False))


def default_work_folder() -> Path:
    return _folder("work", platformdirs.user_documents_path() / _NAME)


def system_settings_file() -> Path:
    """The file in which an administrator sets defaults for every account."""
    if sys.platform == "linux":
        usual = Path("/etc/beginnerside")
    else:
        usual = platformdirs.site_config_path(_NAME, appauthor=False)
    return _folder("system", usual) / "settings.toml"
