"""`beginnerside export`: the student edition of a file or a course."""

import argparse
import os
import re
import sys
import unicodedata
from dataclasses import replace
from pathlib import Path

from beginnerside.course.export import FORMATS, export, format_of, narrow, notices
from beginnerside.course.loading import build_course, load_course
from beginnerside.course.model import Course
from beginnerside.course.packs.archive import PACK_SUFFIX, open_pack
from beginnerside.course.settings.preferences import Preferences
from beginnerside.course.worksheets.tags import LEVELS
from beginnerside.i18n import _
from beginnerside.source.files import is_file, is_folder, read_text
from beginnerside.tutor.coaching.routes.handing_out import pack_routes


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("source", type=Path, metavar="SOURCE", help=_("your .v file, course folder or pack"))
    add("-o", "--output", required=True, metavar="OUT", help=_("the file or folder to write"))
    add("--format", choices=FORMATS, help=_("by default, told from the end of OUT's name"))
    add("--lang", type=_names, metavar="fr,en", help=_("keep only these languages"))
    add("--hints", type=_levels, metavar="2,3|none", help=_("keep only these levels of hints"))
    add("--only", type=_names, metavar="NAME,…", help=_("keep only these exercises or worksheets"))
    add("--jscoq", type=Path, metavar="DIR", help=_("make the page live, with this copy of jsCoq"))


def run(options: argparse.Namespace, preferences: Preferences) -> int:
    source, out = options.source, Path(options.output)
    languages = options.lang and [code.lower() for code in options.lang]
    if source.suffix.lower() == PACK_SUFFIX:
        source = open_pack(source)
    course = narrow(_load(source, languages or []), languages, options.hints, options.only)
    chosen = options.format or ("html" if options.jscoq else format_of(out))
    is_worksheet = is_file(source) and source.suffix != ".toml"
    wants_folder = is_folder(out) or options.output.endswith(("/", os.sep))
    routes, about_routes = pack_routes(course, preferences) if chosen == "pack" else ("", [])
    one_file = is_worksheet and not wants_folder
    export(course, out, chosen, jscoq=options.jscoq, one_file=one_file, routes=routes)
    print(_("Wrote {name}.").format(name=out))
    for notice in [*notices(course, out, chosen, is_live=bool(options.jscoq)), *about_routes]:
        print(f"beginnerside: {notice}", file=sys.stderr)
    return 0


def _load(source: Path, languages: list[str]) -> Course:
    """A file with no course has `--lang` to declare the further languages that it holds."""
    course = load_course(source)
    settings = course.settings
    if settings.search is not None:
        return course
    tagged = re.findall(r"\(\*([a-z]{2,3})[123]?\s", read_text(source).text)
    further = [code for code in languages if code in tagged and code not in settings.languages]
    return build_course(course.folder, replace(settings, languages=(*settings.languages, *further)))


def _names(text: str) -> list[str]:
    names = [name.strip() for name in unicodedata.normalize("NFC", text).split(",") if name.strip()]
    if not names:
        raise argparse.ArgumentTypeError(_("give one or more names, with commas between them"))
    return names


def _levels(text: str) -> list[int]:
    if text.strip().lower() == "none":
        return []
    words = text.replace(",", " ").split()
    if not words or not {*words} <= {*map(str, LEVELS)}:
        raise argparse.ArgumentTypeError(_("give levels among 1, 2 and 3, such as 2,3, or none"))
    return [int(word) for word in words]
