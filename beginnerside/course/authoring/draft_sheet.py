"""One worksheet of the course that a teacher is editing: which exercises, in what order."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TypeVar

from beginnerside.course import library
from beginnerside.course.loading import composed, library_exercises, path_of, read_sheet
from beginnerside.course.settings.model import SheetSettings
from beginnerside.course.worksheets.parsing import Exercise, Item, code_of, exercises, headings
from beginnerside.errors import UserError
from beginnerside.i18n import pick

_Value = TypeVar("_Value")


class DraftSheet:
    """A worksheet's file, and the choices that are being made about it."""

    def __init__(self, folder: Path, settings: SheetSettings, languages: Sequence[str]) -> None:
        self.file = composed(settings.file)
        self._folder = folder
        self.included = True
        self.automation = settings.automation
        self.hints = settings.hints
        self.exercise_hints = dict(settings.exercise_hints)
        self.kept = settings
        """Holds the choices that are not fields here, such as aids and points."""
        self.items: list[Item] = []
        self.problem: UserError | None = None
        """Why the file cannot be read. Its choices are kept until it can."""
        self.written: dict[str, Exercise] = {}
        self.order: list[str] = []
        """Every exercise that is listed to the teacher, whether chosen or not."""
        self.chosen: set[str] = set()
        self._picked = settings.exercises
        self._declined = set(settings.left_out)
        self.read(languages)

    @property
    def path(self) -> Path:
        return path_of(self._folder, self.file)

    def read(self, languages: Sequence[str]) -> None:
        """Take in the file as it is now."""
        picked = self.settings.exercises
        try:
            self.items, self.problem = read_sheet(self.path, languages), None
        except UserError as error:
            self.items, self.problem = [], error
        self.__dict__.pop("offered", None)
        self.written = {exercise.name: exercise for exercise in exercises(self.items)}
        self._picked = picked
        self.order = list(self.written if picked is None else picked)
        # A lemma that was renamed must not lose its restriction on hints unnoticed.
        self.order += [
            name for name in self.exercise_hints if name not in self.order and not self.find(name)
        ]
        self.chosen = set(self.order)
        previous = -1
        for name in self.written:
            if name not in self.order:
                self.order.insert(previous + 1, name)
            previous = self.order.index(name)

    @cached_property
    def offered(self) -> dict[str, Exercise]:
        """The library's lemmas that can be set here."""
        return library_exercises(self.items)

    @property
    def whitelist(self) -> list[library.Entry]:
        """What the worksheet's imports offer to Search."""
        return library.whitelist(code_of(self.items))

    def find(self, name: str) -> Exercise | None:
        """None if neither the file nor the library has it any more."""
        return self.written.get(name) or self.offered.get(name)

    def title(self, name: str | None = None) -> str:
        """The worksheet's, or one exercise's."""
        if name is None:
            return pick(headings(self.items, 1)) or self.kept.name
        exercise = self.written.get(name)
        if exercise is None:
            return name
        titled = exercise.heading.title if exercise.heading else ""
        return pick(headings(exercise.prose, 3)) or titled or name

    @property
    def settings(self) -> SheetSettings:
        picked: tuple[str, ...] | None = self._picked
        hints = dict(self.exercise_hints)
        if self.order and not self.problem:
            picked = tuple(name for name in self.order if name in self.chosen)
            hints = {name: hints[name] for name in hints if name in picked or self.find(name)}
            # With no list, exercises that are written later are set too.
            picked = None if picked == tuple(self.written) else picked
        kept = self.kept
        declined = tuple(name for name in self.written if name in self._declined - self.chosen)
        gone = set() if self.problem else {n for n in kept.named_exercises if not self.find(n)}
        return replace(
            kept,
            file=self.file,
            exercises=picked,
            automation=self.automation,
            hints=self.hints,
            exercise_hints=hints,
            table=None,
            left_out=kept.left_out if self.problem else declined,
            exercise_aids={n: aids for n, aids in kept.exercise_aids.items() if n not in gone},
            points={name: points for name, points in kept.points.items() if name not in gone},
            bonus=tuple(name for name in kept.bonus if name not in gone),
        )

    def choose(self, names: Sequence[str], chosen: bool) -> None:
        self.chosen = self.chosen.union(names) if chosen else self.chosen.difference(names)
        self._declined.update(() if chosen else names)

    def move(self, name: str, to: int) -> None:
        self.order.remove(name)
        self.order.insert(max(0, to), name)

    def add_lemmas(self, names: Sequence[str], after: str | None = None) -> None:
        """Set these library lemmas, after an exercise or else at the end."""
        at = self.order.index(after) + 1 if after in self.order else len(self.order)
        self.order[at:at] = [name for name in names if name not in self.order]
        self.chosen.update(names)

    def set_hints(self, name: str | None, levels: tuple[int, ...] | None) -> None:
        """For one exercise, or the worksheet. None means: as for what holds it."""
        if name is None:
            self.hints = levels
        elif levels is None:
            self.exercise_hints.pop(name, None)
        else:
            self.exercise_hints[name] = levels

    def set_aids(self, name: str | None, aids: tuple[str, ...] | None) -> None:
        """Likewise."""
        if name is None:
            self.kept = replace(self.kept, aids=aids)
        else:
            self.kept = replace(self.kept, exercise_aids=_with(self.kept.exercise_aids, name, aids))

    def set_worth(self, name: str, points: float, is_bonus: bool) -> None:
        """Only what differs from the exercise's own heading is stored."""
        if (exercise := self.find(name)) is None:
            return
        usual = SheetSettings(self.file)
        is_usual = points == usual.points_of(exercise) and is_bonus >= usual.is_bonus(exercise)
        bonus = [other for other in self.kept.bonus if other != name]
        kept = replace(
            self.kept,
            points=_with(self.kept.points, name, None if is_usual else points),
            bonus=tuple(bonus),
        )
        if is_bonus and not kept.is_bonus(exercise):
            kept = replace(kept, bonus=tuple(dict.fromkeys([*self.kept.bonus, name])))
        self.kept = kept

    def forget(self, names: Sequence[str]) -> None:
        """These exercises were taken out of the file on purpose."""
        self.order = [name for name in self.order if name not in names]
        self.chosen -= {*names}
        for name in names:
            self.set_hints(name, None)
            self.set_aids(name, None)
            self.written.pop(name, None)
            self.kept = replace(
                self.kept,
                points=_with(self.kept.points, name, None),
                bonus=tuple(other for other in self.kept.bonus if other != name),
            )
        self._declined -= {*names}
        self._picked = self._picked if self.order else None

    def rename(self, new_names: Mapping[str, str]) -> None:
        """Carry the choices about these exercises over to their new names."""

        def names(old: Iterable[str]) -> list[str]:
            return [new_names.get(name, name) for name in old]

        def keyed(old: Mapping[str, _Value]) -> dict[str, _Value]:
            return dict(zip(names(old), old.values(), strict=True))

        self.order, self.chosen = names(self.order), set(names(self.chosen))
        self._declined = set(names(self._declined))
        self.written, self.exercise_hints = keyed(self.written), keyed(self.exercise_hints)
        self.kept = replace(
            self.kept,
            exercise_aids=keyed(self.kept.exercise_aids),
            points=keyed(self.kept.points),
            bonus=tuple(names(self.kept.bonus)),
        )


def _with(table: Mapping[str, _Value], name: str, value: _Value | None) -> dict[str, _Value]:
    """The table with this value, or without the name if there is none."""
    return {key: one for key, one in {**table, name: value}.items() if one is not None}
