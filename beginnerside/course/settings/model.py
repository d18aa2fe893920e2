"""A teacher's choices, as `course.toml` holds them."""

import re
import unicodedata
from dataclasses import dataclass, field
from pathlib import PurePosixPath

from beginnerside.course.settings.toml_file import Table
from beginnerside.course.tactics import AUTOMATION, Rules
from beginnerside.course.worksheets.exercise import Exercise
from beginnerside.course.worksheets.tags import LANGUAGES, LEVELS
from beginnerside.i18n import _
from beginnerside.prover.process import Limits

FILE_NAME = "course.toml"
FORMAT = 1
LANGUAGE_CODE = "[a-z]{2,3}"
OPENINGS = ("free", "in_order", "after_attempts")
AIDS = ("dead_ends", "fits", "next_step", "causes")
GOAL_VIEWS = ("maths", "coq")


@dataclass(frozen=True)
class HintPolicy:
    """Which hints are offered, and how they open."""

    levels: tuple[int, ...] = LEVELS
    opening: str = "in_order"
    attempts: int = 2
    """With `after_attempts`, the failed attempts that each further hint asks for."""


@dataclass(frozen=True)
class SearchPolicy:
    """What Search and the Lemmas pane show, beside the whitelist."""

    add: tuple[str, ...] = ()
    remove: tuple[str, ...] = ()
    show_hidden: bool = False
    tolerated: tuple[str, ...] = ()
    """Lemmas off the list that settle an exercise, of which the teacher needs no more warning."""


@dataclass(frozen=True)
class MarkPolicy:
    """How points become a mark."""

    scale: float | None = None
    """What the total is out of, such as 20. None keeps the sum of the points."""
    hint_costs: dict[int, float] = field(default_factory=dict)
    """By level, the share of an exercise's points that opening that hint takes away."""


@dataclass(frozen=True)
class SheetSettings:
    """The choices for one worksheet. None means: as for the whole course."""

    file: str
    exercises: tuple[str, ...] | None = None
    """In the order they are set; library lemmas may be among them. None means all."""
    automation: str | None = None
    hints: tuple[int, ...] | None = None
    exercise_hints: dict[str, tuple[int, ...]] = field(default_factory=dict)
    table: Table | None = field(default=None, compare=False, repr=False)
    """Where these were read, to give the line of a mistake."""
    aids: tuple[str, ...] | None = None
    exercise_aids: dict[str, tuple[str, ...]] = field(default_factory=dict)
    points: dict[str, float] = field(default_factory=dict)
    bonus: tuple[str, ...] = ()
    """Exercises whose points count, but not in what the total is out of."""
    alias: str | None = None
    """Its name, where another worksheet's file has the same."""
    left_out: tuple[str, ...] = ()
    """Exercises that are not in `exercises` on purpose, unlike those written since."""

    @property
    def name(self) -> str:
        """What students' work is stored under. No two worksheets of a course share it."""
        return self.alias or PurePosixPath(self.file).stem

    @property
    def named_exercises(self) -> tuple[str, ...]:
        """Those that have a setting of their own."""
        return (*self.exercise_hints, *self.exercise_aids, *self.points, *self.bonus)

    def points_of(self, exercise: Exercise) -> float:
        """As set here, or else its share of the points in its heading, or else 1."""
        return self.points.get(exercise.name, 1 if exercise.points is None else exercise.points)

    def is_bonus(self, exercise: Exercise) -> bool:
        """As set here, or as its heading says unless it has been given points here."""
        heading = None if exercise.name in self.points else exercise.heading
        return exercise.name in self.bonus or bool(heading and (heading.optional or heading.bonus))


@dataclass(frozen=True)
class CourseSettings:
    """The choices for a whole course."""

    id: str
    """Names the student's work folder, and ties a newer pack to an older one."""
    sheets: tuple[SheetSettings, ...]
    title: dict[str, str] = field(default_factory=dict)
    languages: tuple[str, ...] = LANGUAGES
    together: bool = False
    hints: HintPolicy = field(default_factory=HintPolicy)
    rules: Rules = field(default_factory=Rules)
    search: SearchPolicy | None = None
    """None for a lone file, which gets ordinary Search."""
    seconds: float | None = None
    memory_mb: int | None = None
    aids: tuple[str, ...] = AIDS
    goal_view: str = GOAL_VIEWS[0]
    marks: MarkPolicy = field(default_factory=MarkPolicy)
    report: tuple[str, ...] = field(default=(), compare=False)
    """For a folder that has no `course.toml`, the lines that say what was found in it."""

    def limits(self, usual: Limits) -> Limits:
        return Limits(self.seconds or usual.seconds, self.memory_mb or usual.memory_mb)


def folder_name(text: str) -> str:
    """A course id made from any text, that every system takes as a folder's name."""
    name = re.sub(r"[^\w -]+", "-", unicodedata.normalize("NFC", text))[:60].strip(" -") or "course"
    return f"{name}-course" if re.fullmatch(r"(?i)con|prn|aux|nul|(com|lpt)\d", name) else name


def read_limits(top: Table) -> tuple[float | None, int | None]:
    limits = top.table("limits").only("seconds", "memory_mb")
    seconds = limits.number("seconds", 0, 0.1, 86400)
    return seconds or None, limits.count("memory_mb", 0, 300, 1_000_000) or None


def parse_settings(text: str, name: str, default_id: str) -> CourseSettings:
    """Raises `UserError`, with the line."""
    top = Table.parse(text, name)
    if top.count("format", FORMAT, 1, 1000) > FORMAT:
        raise top.error("format", _("this course needs a newer version of Beginnerside."))
    top.only(
        *("format", "id", "title", "languages", "together"),
        *("hints", "rules", "search", "limits", "aids", "goals", "marks", "worksheet"),
    )
    identifier = top.text("id", folder_name(default_id))
    if identifier != folder_name(identifier):
        raise top.error("id", _("“id” may hold up to 60 letters, digits, spaces and dashes."))
    languages = top.names("languages", LANGUAGES)
    if not languages or not all(re.fullmatch(LANGUAGE_CODE, code) for code in languages):
        raise top.error("languages", _('“languages” must list codes such as ["fr", "en"].'))
    hints = top.table("hints").only("levels", "opening", "attempts")
    rules = top.table("rules").only("automation", "allow", "forbid", "only_listed")
    search = top.table("search").only("add", "remove", "show_hidden", "tolerated")
    seconds, memory_mb = read_limits(top)
    return CourseSettings(
        identifier,
        _sheets(top),
        _title(top, languages[0]),
        languages,
        top.flag("together"),
        HintPolicy(
            hints.some_of("levels", LEVELS, LEVELS),
            hints.choice("opening", OPENINGS, HintPolicy.opening),
            hints.count("attempts", HintPolicy.attempts, 1, 100),
        ),
        Rules(
            rules.choice("automation", AUTOMATION, Rules.automation),
            frozenset(rules.names("allow", ())),
            frozenset(rules.names("forbid", ())),
            only_listed=rules.flag("only_listed"),
        ),
        SearchPolicy(
            search.names("add", ()),
            search.names("remove", ()),
            search.flag("show_hidden"),
            search.names("tolerated", ()),
        ),
        seconds,
        memory_mb,
        top.table("aids").only("offered").some_of("offered", AIDS, AIDS),
        top.table("goals").only("view").choice("view", GOAL_VIEWS, GOAL_VIEWS[0]),
        _marks(top.table("marks").only("scale", "hint_costs")),
    )


def _marks(marks: Table) -> MarkPolicy:
    costs = marks.table("hint_costs").only(*map(str, LEVELS))
    return MarkPolicy(
        marks.number("scale", 0, 1, 1000) or None,
        {int(level): costs.number(level, 0, 0, 1) for level in costs.values},
    )


def _title(top: Table, language: str) -> dict[str, str]:
    if isinstance(top.values.get("title"), dict):
        titles = top.table("title")
        return {code: titles.text(code) for code in titles.values}
    return {language: top.text("title")} if "title" in top.values else {}


def _sheets(top: Table) -> tuple[SheetSettings, ...]:
    sheets: dict[str, SheetSettings] = {}
    for table in top.tables("worksheet"):
        table.only(
            *("file", "exercises", "automation", "hints", "exercise_hints"),
            *("aids", "exercise_aids", "points", "bonus", "name", "left_out"),
        )
        file = table.text("file")
        path = PurePosixPath(file)
        if path.suffix != ".v" or path.is_absolute() or ".." in path.parts or {*file} & {*"\\:\0"}:
            raise table.error("file", _("“file” must name a .v file inside the course's folder."))
        alias = table.text("name") or None
        if alias and alias != folder_name(alias):
            raise table.error(
                "name", _("“name” may hold up to 60 letters, digits, spaces and dashes.")
            )
        if (key := (alias or path.stem).casefold()) in sheets:
            cause = _("two worksheets are called {name}.").format(name=alias or path.name)
            raise table.error("file", cause + " " + _("Give one of them a “name”."))
        by_exercise = table.table("exercise_hints")
        aids, points = table.table("exercise_aids"), table.table("points")
        sheets[key] = SheetSettings(
            file,
            table.names("exercises", None),
            table.choice("automation", AUTOMATION, "") or None,
            table.some_of("hints", LEVELS, None),
            {name: by_exercise.some_of(name, LEVELS, ()) for name in by_exercise.values},
            table,
            table.some_of("aids", AIDS, None),
            {name: aids.some_of(name, AIDS, ()) for name in aids.values},
            {name: points.number(name, 1, 0, 1000) for name in points.values},
            table.names("bonus", ()),
            alias,
            table.names("left_out", ()),
        )
    if not sheets:
        raise top.error("worksheet", _("a course needs at least one [[worksheet]]."))
    return tuple(sheets.values())
