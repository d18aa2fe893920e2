"""The command line. Each command is a module with `add_arguments` and `run`."""

import argparse
import importlib
import io
import os
import sys
from collections.abc import Sequence

from beginnerside import __version__, i18n
from beginnerside.course.settings.preferences import Preferences
from beginnerside.crash import write_log
from beginnerside.errors import UserError
from beginnerside.i18n import N_, _

COMMANDS = {
    "check": N_("check a Coq file"),
    "export": N_("write the student edition of a file or a course"),
    "grade": N_("grade submissions"),
    "coach": N_("show the help that an unfinished proof would get"),
    "writeup": N_("write finished proofs as mathematical prose"),
    "teach": N_("open the teacher's window"),
    "doctor": N_("say which Coq was found, and try it"),
}


def main(arguments: Sequence[str] | None = None) -> int:
    """Exit status: 0 done, 1 the file has an error, 2 the command could not run."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A Windows console or the C locale must not fail on a ∀.
            stream.reconfigure(errors="backslashreplace")
    try:
        preferences = Preferences()
        i18n.set_language(preferences.language)
        return _dispatch(list(sys.argv[1:] if arguments is None else arguments), preferences)
    except UserError as error:
        print(f"beginnerside: {error}", file=sys.stderr)
    except KeyboardInterrupt:
        print(_("Stopped."), file=sys.stderr)
    except BrokenPipeError:
        # Python would complain again when it flushes on exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except Exception as error:
        print(f"beginnerside: {write_log(error)}", file=sys.stderr)
    return 2


def _dispatch(arguments: list[str], preferences: Preferences) -> int:
    if arguments and arguments[0] in COMMANDS:
        name = arguments.pop(0)
        parser = argparse.ArgumentParser(f"beginnerside {name}", description=_(COMMANDS[name]))
    else:
        name = "window"
        listed = "\n".join(f"  {command:9}{_(summary)}" for command, summary in COMMANDS.items())
        parser = argparse.ArgumentParser(
            "beginnerside",
            description=_("Write your first Coq proofs."),
            epilog=f"{_('commands (each has its own --help):')}\n{listed}",
            formatter_class=argparse.RawDescriptionHelpFormatter,
        )
        parser.add_argument("--version", action="version", version=f"beginnerside {__version__}")
    command = importlib.import_module(f"beginnerside.cli.{name}")
    command.add_arguments(parser)
    options = parser.parse_args(arguments)
    if preferences.problem:
        print(f"beginnerside: {preferences.problem}", file=sys.stderr)
    status: int = command.run(options, preferences)
    return status
