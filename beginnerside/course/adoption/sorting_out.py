"""Which of a folder's Coq files are not worksheets, and why."""

import re
from collections.abc import Sequence
from pathlib import PurePosixPath

from beginnerside.course.adoption.candidates import Candidate
from beginnerside.course.packs.contents import reaching_out
from beginnerside.i18n import _
from beginnerside.prover.project import ModuleIndex
from beginnerside.source.requires import requires

_TEST = re.compile(r"(?:^|[/_-])[tT]ests?(?:[/_-]|\.v$)|[a-z\d]Tests?\.v$|(?:^|/)Test[A-Z]")
_ANSWERS = re.compile(r"solution|corrig|correction|answers|(?:^|[/_-])sols?(?:[/_.-])", re.I)


def reasons(found: Sequence[Candidate], index: ModuleIndex) -> dict[Candidate, str]:
    """For each file that is left out of the course, the end of a sentence that says why."""
    left_out: dict[Candidate, str] = {}
    kept: list[Candidate] = []
    required = {index.modules[m][0] for one in found for m in index.required_by(one.code)}
    # Of several editions of a worksheet, the teacher's own comes first, then the emptiest.
    for one in sorted(found, key=lambda c: (-c.solved, -len(c.exercises), c.file.count("/"))):
        reason = _unusable(one, found, index) or _copy(one, kept)
        if reason := reason or _no_lesson(one, one.path in required):
            left_out[one] = reason
        else:
            kept.append(one)
    return {one: left_out[one] for one in found if one in left_out}


def tested_by(script: Candidate, worksheet: Candidate) -> bool:
    stem = re.escape(worksheet.path.stem)
    is_named = re.fullmatch(rf"{stem}[_-]?[tT]ests?|[tT]ests?[_-]?{stem}", script.path.stem)
    return bool(is_named) and script.path.parent == worksheet.path.parent


def is_test(one: Candidate, found: Sequence[Candidate]) -> bool:
    """A class test has exercises, and is no other file's test."""
    if not _TEST.search(one.file):
        return False
    in_tests = {"test", "tests"} & {*PurePosixPath(one.file).parent.parts}
    return not one.exercises or bool(in_tests) or any(tested_by(one, other) for other in found)


def _unusable(one: Candidate, found: Sequence[Candidate], index: ModuleIndex) -> str:
    if one.problem:
        return _("it cannot be read. {cause}").format(cause=one.problem)
    if is_test(one, found):
        return _("it is a test of other files.")
    if {*one.file} & {*"\\:"}:
        return _("its name has a : or a \\.")
    sources = {index.modules[module][0] for module in index.required_by(one.code)}
    for required in requires(one.code):
        neighbour = one.path.with_name(f"{required.name}.v")
        is_ours = not required.root and any(other.path == neighbour for other in found)
        if is_ours and neighbour not in sources and neighbour != one.path:
            reason = _("it requires {name}, which Coq would not find from this folder.")
            return reason.format(name=neighbour.name)
    return ""


def _copy(one: Candidate, kept: Sequence[Candidate]) -> str:
    """A file that proves another's exercises, with no marks, would hand the solutions out."""
    for other in kept:
        is_namesake = other.path.name == one.path.name and not one.exercises
        if is_namesake and not other.exercises and one.declared == other.declared:
            return _("it is another copy of {name}.").format(name=other.file)
        is_alike = 2 * len(other.asked & one.declared) >= len(other.asked) > 0
        if is_alike and 2 * len(one.asked - other.asked) < max(1, len(one.asked)):
            if other.asked & one.declared <= one.asked:
                return _("it is another copy of {name}.").format(name=other.file)
            return _("it holds answers to {name}.").format(name=other.file)
    return ""


def _no_lesson(one: Candidate, is_required: bool) -> str:
    if one.exercises:
        return ""
    if _ANSWERS.search(one.file):
        return _("its name says that it holds solutions, and none is marked.")
    if not one.has_prose:
        if is_required:
            return _("it is a library, which students get with the worksheets that require it.")
        return _("it has neither an exercise nor a lesson.")
    if token := reaching_out(one.code):
        return _("it has no exercise, and a pack cannot hold its “{text}”.").format(text=token.text)
    return ""
