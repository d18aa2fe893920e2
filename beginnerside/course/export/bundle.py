"""All that students get of a course: its worksheets, and the teacher's files that they require."""

import graphlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath

from beginnerside import paths
from beginnerside.course.export.leaks import refuse_marks
from beginnerside.course.export.narrowing import as_given, names_in
from beginnerside.course.export.withholding import set_lemmas, withhold
from beginnerside.course.library import whitelist
from beginnerside.course.loading import path_of, read_sheet, saved_settings
from beginnerside.course.model import Course, Sheet
from beginnerside.course.packs.archive import ROUTES_FILE, portable_name
from beginnerside.course.settings.model import FILE_NAME, SearchPolicy, SheetSettings
from beginnerside.course.settings.writing import settings_text
from beginnerside.course.student_edition import student_edition
from beginnerside.course.worksheets.parsing import Code, Exercise, Item, exercises
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.prover.project import ModuleIndex, Root, course_project
from beginnerside.source.outline import declared_name
from beginnerside.source.sentences import sentences

# Coq does not look into a folder whose name has a dash, so these never overlap another root.
_OUTSIDE_FOLDER = "required-files"


@dataclass(frozen=True)
class Document:
    """A Coq file as students get it."""

    path: str
    text: str
    module: str = ""
    """Its full name, if another file requires it."""


@dataclass(frozen=True)
class Bundle:
    """A course as students get it, with the files that it requires."""

    course: Course
    sheets: tuple[Document, ...]
    documents: tuple[Document, ...]
    """The worksheets and what they require, each after what it needs."""
    roots: tuple[Root, ...]
    """With folders relative to the export."""
    arguments: tuple[str, ...]
    sources: tuple[Path, ...]
    """What must not be overwritten."""


class _Project(ModuleIndex):
    """The teacher's libraries, and where each file goes in an export."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder.resolve()
        super().__init__(course_project(self.folder))

    def place(self, module: str) -> tuple[str, Root]:
        """The module's path in the export, and the root that gives it its name there."""
        source, root = self.modules[module]
        if root.folder.is_relative_to(self.folder):
            moved = replace(root, folder=root.folder.relative_to(self.folder))
        elif source.is_relative_to(self.folder):
            name = ".".join(filter(None, (root.name, *self.folder.relative_to(root.folder).parts)))
            return source.relative_to(self.folder).as_posix(), Root(Path(), name, root.flag)
        else:
            number = self.project.roots.index(root) + 1
            moved = replace(root, folder=Path(f"{_OUTSIDE_FOLDER}-{number}"))
        return (moved.folder / source.relative_to(root.folder)).as_posix(), moved


def gather(course: Course, *, for_pack: bool = False) -> Bundle:
    """Raises `UserError` rather than leak a solution."""
    project = _Project(course.folder)
    own = {path_of(project.folder, sheet.settings.file): sheet for sheet in course.sheets}
    documents = {
        source: Document(
            _exported_name(sheet.settings), student_edition(_complete(sheet), with_targets=for_pack)
        )
        for source, sheet in own.items()
    }
    needs: dict[Path, list[Path]] = {}
    roots: list[Root] = []
    pending = list(own)
    while pending:
        source = pending.pop(0)
        needs[source] = []
        for module in project.required_by(documents[source].text):
            needed = project.modules[module][0]
            if needed == source:
                continue
            path, root = project.place(module)
            if needed not in documents:
                documents[needed] = Document(path, _helper_text(course, needed))
                pending.append(needed)
            documents[needed] = replace(documents[needed], path=path, module=module)
            needs[source].append(needed)
            roots.append(root)
    for source, document in documents.items():
        refuse_marks(document.text, source)
    return Bundle(
        course,
        tuple(documents[source] for source in own),
        tuple(documents[source] for source in _in_order(needs)),
        tuple(dict.fromkeys(roots)),
        project.project.arguments,
        (*documents, project.folder / FILE_NAME, *paths.THEORIES.iterdir()),
    )


def _in_order(needs: dict[Path, list[Path]]) -> list[Path]:
    try:
        return list(graphlib.TopologicalSorter(needs).static_order())
    except graphlib.CycleError as error:
        names = ", ".join(source.name for source in error.args[1])
        cause = _("These files require each other: {names}.")
        raise UserError(cause.format(names=names)) from error


def _exported_name(sheet: SheetSettings) -> str:
    return portable_name(PurePosixPath(sheet.file).with_suffix(".v").as_posix())


def _languages_in_use(course: Course) -> set[str]:
    """A language that an export leaves out is still a language in the teacher's files."""
    saved = saved_settings(course.folder)
    return {*course.settings.languages, *(saved.languages if saved else ())}


def _complete(sheet: Sheet) -> Sheet:
    """So that it compiles, with the statement of each left-out exercise that the rest uses."""
    course = sheet.course
    written = read_sheet(path_of(course.folder, sheet.settings.file), [*_languages_in_use(course)])
    missing = {exercise.lemma: exercise for exercise in exercises(written)}
    for name in (*_declared(sheet.items), *(entry.name for entry in whitelist(sheet.code))):
        missing.pop(name, None)
    items: list[Item] = []

    def add(item: Item) -> None:
        for name in sorted(names_in(item)):
            if name in missing:
                add(as_given(missing.pop(name)))
        items.append(item)

    for item in sheet.items:
        add(item)
    return replace(sheet, items=tuple(items))


def _declared(items: Iterable[Item]) -> Iterator[str]:
    for item in items:
        if isinstance(item, Exercise):
            yield item.lemma
        elif isinstance(item, Code):
            spans = sentences(item.text)
            yield from filter(None, (declared_name(item.text[s.start : s.end]) for s in spans))


def _helper_text(course: Course, source: Path) -> str:
    """A required file may be a worksheet too, with solutions and hints of its own."""
    if source.suffix != ".v":
        cause = _("{name} is required, but has no .v file: it would not load on another computer.")
        raise UserError(cause.format(name=source))
    languages = tuple(_languages_in_use(course))
    reader = replace(course, settings=replace(course.settings, languages=languages))
    sheet = Sheet(reader, SheetSettings(source.name), tuple(read_sheet(source, languages)))
    blanked = tuple(as_given(i) if isinstance(i, Exercise) else i for i in sheet.items)
    text = student_edition(
        replace(sheet, items=blanked), languages=course.settings.languages, with_hints=False
    )
    return withhold(text, source.name, set_lemmas(course))


def project_lines(roots: Iterable[Root], arguments: Iterable[str]) -> list[str]:
    """The options of a `_CoqProject`."""
    lines = [f'{root.flag} "{root.folder.as_posix()}" "{root.name}"' for root in roots]
    words: list[str] = []
    for word in arguments:
        is_option_name = words[-1:] in (["-set"], ["-unset"])
        words.append(f"'{word}'" if " " in word or is_option_name else word)
    if "-I" in words:
        raise UserError(_("A project that loads plugins, with -I, cannot be handed out."))
    return [*lines, f'-arg "{" ".join(words)}"'] if words else lines


def _for_those_set(sheet: Sheet) -> SheetSettings:
    """The worksheet's settings, with no word of the exercises that are left out."""
    own, tasks = sheet.settings, sheet.tasks
    # A heading's points are shared among the exercises below it, of which some may be left out.
    weighed = [t for t in tasks if t.name in own.points or t.exercise.points is not None]
    return replace(
        own,
        exercises=None,
        left_out=(),
        exercise_hints={
            t.name: t.hint_policy.levels for t in tasks if t.name in own.exercise_hints
        },
        exercise_aids={t.name: t.aids for t in tasks if t.name in own.exercise_aids},
        points={task.name: own.points_of(task.exercise) for task in weighed},
        bonus=tuple(task.name for task in tasks if own.is_bonus(task.exercise)),
    )


def student_course(bundle: Bundle, routes: str = "") -> dict[str, str]:
    """The files of a course folder. The settings are written afresh, without the comments."""
    course, settings = bundle.course, bundle.course.settings
    sheets = tuple(
        replace(_for_those_set(sheet), file=document.path)
        for sheet, document in zip(course.sheets, bundle.sheets, strict=True)
    )
    settings = replace(
        settings,
        sheets=sheets,
        title={code: text for code, text in settings.title.items() if code in settings.languages},
        # A lone file has no whitelist, so its students must be able to see every result.
        search=replace(settings.search or SearchPolicy(show_hidden=True), tolerated=()),
    )
    texts = {FILE_NAME: settings_text(settings), **{d.path: d.text for d in bundle.documents}}
    # The window never checks proofs asynchronously, and a pack may hold few options.
    pairs = zip(("", *bundle.arguments), bundle.arguments, strict=False)
    arguments = [pair[1] for pair in pairs if not any(w.startswith("-async-proofs") for w in pair)]
    if lines := project_lines(bundle.roots, arguments):
        texts["_CoqProject"] = "\n".join(lines) + "\n"
    return texts | ({ROUTES_FILE: routes} if routes else {})
