"""Making a course of a folder of Coq files that has no `course.toml`, and saying what was found."""

import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path, PurePosixPath

from beginnerside.course.adoption.candidates import Candidate, candidates
from beginnerside.course.adoption.grader_points import points_from
from beginnerside.course.adoption.sorting_out import reasons, tested_by
from beginnerside.course.settings.model import (
    CourseSettings,
    SearchPolicy,
    SheetSettings,
    folder_name,
)
from beginnerside.course.worksheets.exercise import Exercise, Item, exercises
from beginnerside.course.worksheets.tags import LANGUAGES, Text
from beginnerside.i18n import N_, _, ngettext
from beginnerside.prover.project import ModuleIndex, course_project

_KINDS = {
    "proof": N_("proofs: {count}"),
    "definition": N_("definitions: {count}"),
    "statement": N_("statements to write: {count}"),
    "reading": N_("answers to read: {count}"),
}


def adopt(folder: Path) -> CourseSettings:
    """With a `report`, and no worksheet if no file has an exercise. Nothing is written."""
    folder = folder.resolve()
    index = ModuleIndex(course_project(folder))
    found = candidates(folder, index)
    left_out = reasons(found, index)
    kept = [one for one in found if one not in left_out]
    kept = kept if any(one.exercises for one in kept) else []
    stems = Counter(one.path.stem.casefold() for one in kept)
    sheets = tuple(_settings(one, found, stems[one.path.stem.casefold()] > 1) for one in kept)
    return CourseSettings(
        folder_name(folder.name),
        sheets,
        languages=languages_of(item for one in kept for item in one.items),
        search=SearchPolicy(),
        report=tuple(_report(dict(zip(kept, sheets, strict=True)), left_out)),
    )


def languages_of(items: Iterable[Item]) -> tuple[str, ...]:
    """Those of ours that the tagged comments use, or all if there are none."""
    items = list(items)
    texts = [item for item in items if isinstance(item, Text)]
    texts += [text for one in exercises(items) for text in (*one.prose, *one.hints)]
    return tuple(code for code in LANGUAGES if any(t.language == code for t in texts)) or LANGUAGES


def _settings(one: Candidate, found: Sequence[Candidate], has_namesake: bool) -> SheetSettings:
    file = unicodedata.normalize("NFC", one.file)
    script = "\n".join(other.text for other in found if tested_by(other, one))
    alias = folder_name("_".join(PurePosixPath(file).with_suffix("").parts)[-60:])
    return SheetSettings(
        file, points=points_from(script, one.items), alias=alias if has_namesake else None
    )


def _report(
    kept: Mapping[Candidate, SheetSettings], left_out: Mapping[Candidate, str]
) -> Iterator[str]:
    """The first line sums up."""
    if kept:
        summary = ngettext(
            "Found {count} worksheet ({what}).", "Found {count} worksheets ({what}).", len(kept)
        )
        everything = [exercise for one in kept for exercise in one.exercises]
        yield summary.format(count=len(kept), what=_counts(everything))
    for one, settings in kept.items():
        what = _counts(one.exercises) if one.exercises else _("a lesson, with no exercise")
        if settings.points:
            points = _("points, from its test file: {count:g}")
            what += ", " + points.format(count=round(sum(settings.points.values()), 2))
        yield f"{one.file} ({what})"
    by_reason: dict[str, list[str]] = {}
    for one, reason in left_out.items():
        by_reason.setdefault(reason, []).append(one.file)
    for reason, files in by_reason.items():
        yield _("Left out {names}: {reason}").format(names=", ".join(files), reason=reason)


def _counts(found: Sequence[Exercise]) -> str:
    kinds = Counter(str(exercise.kind) for exercise in found)
    parts = [_(label).format(count=kinds[kind]) for kind, label in _KINDS.items() if kinds[kind]]
    solved = sum(bool(exercise.solutions) for exercise in found)
    return ", ".join([*parts, _("solutions: {count}").format(count=solved)])
