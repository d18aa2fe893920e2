"""Options that several commands share."""

import argparse
import math
from dataclasses import replace

from beginnerside.i18n import _
from beginnerside.prover.process import Limits


def add_timeout(parser: argparse.ArgumentParser, summary: str) -> None:
    parser.add_argument("--timeout", type=_seconds, metavar="S", help=summary)


def with_timeout(limits: Limits, options: argparse.Namespace) -> Limits:
    return replace(limits, seconds=options.timeout) if options.timeout else limits


def _seconds(text: str) -> float:
    try:
        seconds = float(text.replace(",", "."))
    except ValueError:
        seconds = 0
    if not 0 < seconds < math.inf:
        raise argparse.ArgumentTypeError(_("give a number of seconds above 0"))
    return seconds
