"""What surrounds the text that is edited."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from beginnerside.course.model import Example, Task
from beginnerside.course.tactics import Rules
from beginnerside.course.work.sheet_answers import SheetAnswers
from beginnerside.i18n import _, ngettext
from beginnerside.source.blocks import identifiers
from beginnerside.tutor.answers.context import BrokenWorksheet, Context, ContextBuilder

# The teacher's statement is read first, so that no helper of the answer can change its meaning.
_NESTING = "Set Nested Proofs Allowed.\n"


@dataclass(frozen=True)
class Frame:
    """The text before an answer or a worked example, and its rules. A whole file has none."""

    prefix: str = ""
    rules: Rules | None = None
    task: Task | None = None
    answers: SheetAnswers = field(default_factory=SheetAnswers)
    """The student's work on the worksheet, which the session takes into the prefix."""
    example: Example | None = None
    context: Context | None = field(default=None, compare=False)
    """Set once that work has been taken in."""

    @classmethod
    def of(cls, task: Task, answers: SheetAnswers | Mapping[str, str] | None = None) -> "Frame":
        work = answers if isinstance(answers, SheetAnswers) else SheetAnswers.of(answers or {})
        return cls(_prefix(task, Context(task.context)), task.rules, task, work)

    @classmethod
    def of_example(cls, task: Task, example: Example, answers: SheetAnswers) -> "Frame":
        return cls(f"{example.context}{example.header}\n", None, task, answers, example)

    @cached_property
    def rests_on_work(self) -> bool:
        """Whether the prefix is still to be completed with the student's other answers."""
        task, answers = self.task, self.answers
        if task is None or self.context is not None or not (self.example or self.rules):
            return False
        sheet = task.sheet
        if sheet.has_definitions or answers.helpers or (sheet.has_sections and answers.answers):
            return True
        return any(
            answers.own_helpers(other) or (other.declares and other.name in answers.by_name)
            for other in (sheet.tasks[: task.index] if answers.answers else ())
        )

    def completed(self, builder: ContextBuilder) -> "Frame":
        """With the student's other answers taken in. Raises `Halted`."""
        task, example = self.task, self.example
        if task is None or not self.rests_on_work:
            return self
        try:
            context = builder.build(task.sheet, self.answers, self._place(task))
        except BrokenWorksheet:  # The plain prefix will show where.
            return replace(self, context=Context(task.context))
        prefix = f"{context.text}\n{example.header}\n" if example else _prefix(task, context)
        rules = self.rules and context.amended(self.rules)
        return replace(self, prefix=prefix, rules=rules, context=context)

    def _place(self, task: Task) -> int:
        parts = task.sheet.dependencies
        own = parts.places[task.index]
        if self.example is None:
            return own
        leading = [at for at in range(own) if parts.parts[at].index == task.index]
        worked = [at for at in leading if self.example.header in parts.parts[at].text]
        return worked[-1] if worked else own

    def left_out_in(self, sentence: str) -> str:
        """Why something of the student's that this sentence names is not there, if it is not."""
        left_out = self.context.left_out if self.context else {}
        for name in sorted(identifiers(sentence) & left_out.keys()):
            return _("`{name}` cannot be used yet. {cause}").format(name=name, cause=left_out[name])
        return ""

    @property
    def instruction(self) -> str:
        """What to do, for an exercise that starts with no goal to show."""
        kind = self.task.exercise.kind if self.task and self.rules else ""
        if kind == "definition":
            return _("Write the definition, then click To end.")
        if kind == "statement":
            return _("Write the statement in place of `True`, then click Step to see its goal.")
        if kind == "reading":
            return _("Coq does not check this answer: your teacher reads it.")
        return ""

    @property
    def missing_definitions(self) -> str:
        """Which of the student's definitions the exercise speaks of and lacks, in words."""
        task, context = self.task, self.context
        if task is None or self.example:
            return ""
        for name in task.borrowed_definitions:
            words = _("`{name}` is an exercise of another worksheet: its body cannot be used here.")
            return words.format(name=name)
        if context is None:
            return ""
        parts = task.sheet.dependencies
        about = sorted(parts.part_of(task.index).about)
        missing = [
            task.sheet.tasks[at].name for at in about if parts.places[at] not in context.held
        ]
        if not missing:
            return ""
        return ngettext(
            "This exercise needs your definition of {names}, which is not finished.",
            "This exercise needs your definitions of {names}, which are not finished.",
            len(missing),
        ).format(names=", ".join(f"`{name}`" for name in missing))


def _prefix(task: Task, context: Context) -> str:
    header = task.exercise.header
    return context.text + (f"{_NESTING}{header}\n" if header else "") + context.preamble
