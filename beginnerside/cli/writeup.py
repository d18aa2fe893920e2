"""`beginnerside writeup`: the finished proofs of a file, as mathematical prose."""

import argparse
import contextlib
import sys
import threading
from collections.abc import Callable
from pathlib import Path

from beginnerside import i18n, paths
from beginnerside.cli.options import add_timeout, with_timeout
from beginnerside.course.loading import load_course, load_settings
from beginnerside.course.model import Course
from beginnerside.course.packs.archive import PACK_SUFFIX, open_pack
from beginnerside.course.settings.preferences import Preferences
from beginnerside.course.work import hand_in
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.prover.environment import file_environment, folder_environment
from beginnerside.source import files
from beginnerside.source.nesting import check_nesting
from beginnerside.tutor.grading.submissions import read_submissions
from beginnerside.tutor.session import Session
from beginnerside.tutor.writeup import collecting, saving
from beginnerside.tutor.writeup.collecting import Found


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("file", type=Path, metavar="FILE", help=_("a .v or .handin file"))
    add("-o", "--output", type=Path, required=True, metavar="OUT", help=_("a .html or .tex file"))
    add("--course", type=Path, metavar="SOURCE", help=_("your .v file, course folder or pack"))
    add("--only", metavar="NAME,…", help=_("these proofs only"))
    add("--lang", choices=i18n.LANGUAGES, help=_("the language of the prose"))
    add_timeout(parser, _("seconds allowed for each sentence"))


def run(options: argparse.Namespace, preferences: Preferences) -> int:
    i18n.set_language(options.lang or i18n.language())
    saving.check_name(options.output)
    path: Path = options.file
    text = files.read_text(path).text
    handed = hand_in.parse_hand_in(text, path.name) if hand_in.is_hand_in(text) else None
    only = {name.strip() for name in (options.only or "").split(",")} - {""}

    def is_wanted(name: str) -> bool:
        return not only or name in only

    if course := _course(options.course, handed):
        found = _in_course(course, options, preferences, is_wanted)
    else:
        texts = list(handed.worksheets.values()) if handed else [text]
        found = _in_texts(texts, options, preferences, is_wanted)
    if missing := sorted(only - {each.name for each in found}):
        raise UserError(_("The file has no proof named {name}.").format(name=", ".join(missing)))
    if left_out := [each.name for each in found if not each.writeup]:
        notice = _("Left out, as they are unfinished or Coq rejects them: {names}.")
        print(notice.format(names=", ".join(left_out)), file=sys.stderr)
    if not (writeups := [each.writeup for each in found if each.writeup]):
        print(_("{name} has no finished proof.").format(name=path.name), file=sys.stderr)
        return 1
    saving.save(writeups, handed.student if handed else path.stem, options.output)
    return 0


def _course(source: Path | None, handed: hand_in.HandIn | None) -> Course | None:
    if source:
        return load_course(open_pack(source) if source.suffix.lower() == PACK_SUFFIX else source)
    is_built_in = handed and handed.course == load_settings(paths.WORKSHEETS).id
    return load_course(paths.WORKSHEETS) if is_built_in else None


def _in_course(
    course: Course,
    options: argparse.Namespace,
    preferences: Preferences,
    is_wanted: Callable[[str], bool],
) -> list[Found]:
    [submission, *_none], _left_out = read_submissions([options.file], course, threading.Event())
    if submission.problem:
        raise UserError(submission.problem)
    limits = with_timeout(course.settings.limits(preferences.lab.limits), options)
    environment = folder_environment(preferences.find_coq(), course.folder)
    with contextlib.closing(Session(environment, limits)) as session:
        return list(collecting.of_answers(session, submission.jobs(course).values(), is_wanted))


def _in_texts(
    texts: list[str],
    options: argparse.Namespace,
    preferences: Preferences,
    is_wanted: Callable[[str], bool],
) -> list[Found]:
    for text in texts:
        check_nesting(text, options.file.name)
    environment = file_environment(preferences.find_coq(), options.file)
    limits = with_timeout(preferences.lab.limits, options)
    with contextlib.closing(Session(environment, limits)) as session:
        return [each for text in texts for each in collecting.of_file(session, text, is_wanted)]
