"""Starting a course, or a worksheet, from nothing."""

import itertools
import os
import re
import unicodedata
from collections.abc import Sequence
from pathlib import Path

from beginnerside import paths
from beginnerside.course.authoring.comment_text import protected
from beginnerside.course.authoring.draft import Draft, need_a_free_folder
from beginnerside.course.authoring.draft_sheet import DraftSheet
from beginnerside.course.worksheets.tags import Text
from beginnerside.source import files

LIBRARIES = {"nat": "WS_Helper", "Z": "DivPrelude"}
"""By the type of a worksheet's numbers."""


def new_course(
    folder: Path, title: str, languages: Sequence[str], sheet_title: str, numbers: str
) -> Draft:
    """Saved in a new or empty folder, with one empty worksheet. Raises `UserError`."""
    need_a_free_folder(folder)
    draft = Draft(folder)
    draft.set_languages(languages)
    for language in languages:
        draft.set_title(language, title)
    files.make_folder(folder)
    new_worksheet(draft, sheet_title, numbers)
    draft.save()
    return draft


def new_worksheet(draft: Draft, title: str, numbers: str) -> DraftSheet:
    """With its title and its library, and no exercise yet. Raises `UserError`."""
    draft.need_to_write()
    heading = protected(f"* {' '.join(title.split())}")
    titles = [Text(language, 0, heading).comment() for language in draft.settings.languages]
    lines = [f"From Beginnerside Require Import {LIBRARIES[numbers]}.", "", *titles, ""]
    file = _free_file(draft, title)
    files.write_text(file, "\n".join(lines))
    return draft.add_worksheet(file)


def _free_file(draft: Draft, title: str) -> Path:
    """Its name is one that Coq takes for a module, and that hides none of a library's."""
    letters = unicodedata.normalize("NFKD", title).encode("ascii", "ignore").decode()
    stem = "WS_" + ("".join(re.findall(r"[A-Za-z0-9]+", letters.title()))[:40] or "1")
    taken = {sheet.kept.name.casefold() for sheet in draft.sheets}
    taken |= {file.stem.casefold() for file in paths.THEORIES.glob("*.v")}
    stems = itertools.chain([stem], (f"{stem}_{number}" for number in itertools.count(2)))
    places = (draft.folder / f"{one}.v" for one in stems if one.casefold() not in taken)
    return next(place for place in places if not os.path.lexists(place))
