"""`beginnerside doctor`: which Coq, which folders, and whether a proof goes through."""

import argparse

from beginnerside import __version__, paths
from beginnerside.course.settings.preferences import Preferences
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.prover.environment import library_environment, library_folder
from beginnerside.prover.stepper import Stepper

_PROOF = """From Beginnerside Require Import DivPrelude.
Goal forall n, (3 | 6 * n). intros n. exists (2 * n). ring. Qed."""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """It takes none."""


def run(options: argparse.Namespace, preferences: Preferences) -> int:
    print(f"Beginnerside {__version__}")
    _show(_("Work"), preferences.work_folder)
    _show(_("Settings"), paths.settings_folder())
    _show(_("Lab settings"), paths.system_settings_file())
    _show(_("Cache"), paths.cache_folder())
    _show(_("Logs"), paths.log_folder())
    coq = preferences.find_coq()
    _show("Coq", f"{coq.version()}, {coq.idetop}")
    _show(_("Library"), library_folder(coq))
    stepper = Stepper(library_environment(coq), preferences.lab.limits)
    try:
        failure = stepper.run(_PROOF)
    finally:
        stepper.close()
    if failure:
        raise UserError(
            _("A small proof did not go through: {cause}").format(cause=failure.message)
        )
    print(_("A small proof went through."))
    return 2 if preferences.problem else 0


def _show(label: str, value: object) -> None:
    print(f"{label:22}{value}", flush=True)
