"""The log of an unexpected exception."""

import sys
from datetime import datetime

from beginnerside import __version__, paths
from beginnerside.i18n import _


def write_log(error: BaseException) -> str:
    """Append the traceback to the log, and return what to tell the user."""
    import traceback

    log = paths.log_folder() / "errors.log"
    heading = f"{datetime.now():%Y-%m-%d %H:%M:%S} {__version__} {sys.platform} {sys.version}\n"
    try:
        log.parent.mkdir(parents=True, exist_ok=True)
        with log.open("a", encoding="utf-8", errors="replace") as file:
            file.writelines([heading, *traceback.format_exception(error), "\n"])
    except OSError:
        return _("Beginnerside met an unexpected error: {error}").format(error=repr(error))
    return _("Beginnerside met an unexpected error. The details are in {log}").format(log=log)
