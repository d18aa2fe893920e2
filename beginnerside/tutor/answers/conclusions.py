"""The verdict on an answer that Coq has run to its end, with no proof left open."""

from beginnerside.course.answer_layout import layout_of
from beginnerside.course.model import Task
from beginnerside.course.work.sheet_answers import SheetAnswers, is_untouched
from beginnerside.i18n import _, first_few, ngettext
from beginnerside.source.blocks import brought_names
from beginnerside.source.comments import without_comments
from beginnerside.source.outline import declaration, ending_of
from beginnerside.source.sentences import sentences
from beginnerside.tutor.answers.context import BrokenWorksheet, ContextBuilder
from beginnerside.tutor.answers.global_names import is_proof
from beginnerside.tutor.answers.verdicts import Verdict

_MOST_NAMED = 4


def conclusion(builder: ContextBuilder, task: Task, answer: str, others: SheetAnswers) -> Verdict:
    """The stepper stands after the answer, and may be moved. Raises `Halted`.

    The rules let only `Qed`, `Defined` or `Admitted` close a proof, and the exercise's own was
    opened by the teacher's words: with no `Admitted` run, it is that very claim that is proved.
    """
    layout = layout_of(answer, task.declares)
    text = layout.runnable
    if is_untouched(task, answer):
        return Verdict("todo")
    for helper in layout.helpers:
        if not helper.is_complete:
            names = sorted(brought_names(text[helper.start : helper.statement_end]))
            note = _("Your lemma `{name}` is admitted: prove it, or delete it.")
            return Verdict("incomplete", note=note.format(name=", ".join(names)))
    if layout.start == len(text) or _gives_up(text):
        return Verdict("incomplete")
    if task.is_definition and not is_proof(builder.stepper, task.exercise.lemma):
        return _definition_verdict(builder, task, others.with_answer(task, answer))
    if task.is_definition and task.declares:
        return _definition_verdict(builder, task, others.with_answer(task, answer), is_claim=True)
    if name := _blank_subject(builder, task, others):
        note = _("This speaks of `{name}`: it counts once you have defined that.")
        return Verdict("incomplete", note=note.format(name=name))
    if task.exercise.kind == "statement" and not task.exercise.targets:
        return Verdict("review", note=_("Your statement is proved. Your teacher will read it."))
    return Verdict("proved")


def _blank_subject(builder: ContextBuilder, task: Task, others: SheetAnswers) -> str:
    """A definition that the claim is about and that is still blank, which may make it trivial."""
    parts, tasks = task.sheet.dependencies, task.sheet.tasks
    subjects = [index for index in parts.part_of(task.index).about if tasks[index].has_blank_value]
    if not subjects:
        return ""
    held = builder.build(task.sheet, others, parts.places[task.index]).held
    return next((tasks[i].name for i in sorted(subjects) if parts.places[i] not in held), "")


def _gives_up(text: str) -> bool:
    codes = (text[start:end] for start, end, _complete in sentences(text))
    return "Admitted" in text and any(ending_of(code) == "Admitted" for code in codes)


def _definition_verdict(
    builder: ContextBuilder, task: Task, answers: SheetAnswers, *, is_claim: bool = False
) -> Verdict:
    parts = task.sheet.dependencies
    own = parts.places[task.index]
    tests = [] if is_claim else parts.tests_of(task.index)
    try:
        context = builder.build(task.sheet, answers, max([own, *tests]) + 1)
    except BrokenWorksheet:
        context = None
    if context is None or own not in context.held:
        note = _("The rest of the worksheet cannot use this definition as it stands.")
        cause = context.left_out.get(task.exercise.lemma, "") if context else ""
        return Verdict("error", note=f"{note} {cause}".strip())
    if is_claim:
        return Verdict("proved")
    if failing := [at for at in tests if at not in context.held]:
        for at in failing[:_MOST_NAMED]:
            if claim := _refuted(builder, task, answers, at):
                note = _("With this definition, `{claim}` is false.")
                return Verdict("error", note=note.format(claim=claim))
        names = [f"`{name}`" for at in failing for name in sorted(parts.parts[at].names)]
        note = ngettext(
            "Coq accepts this definition. It counts once {names} holds.",
            "Coq accepts this definition. It counts once {names} hold.",
            len(names),
        )
        note = note.format(names=first_few(names, _MOST_NAMED))
        if _is_opaque(task, answers.by_name[task.name]):
            note += " " + _("End it with `Defined`: after `Qed`, Coq cannot compute with it.")
        return Verdict("incomplete", note=note)
    if not tests or task.exercise.marked_as:
        note = _("Coq accepts this definition. Only your teacher can say if it is the right one.")
        return Verdict("review", note=note)
    return Verdict("proved", note=_("Coq accepts this definition, and all its tests hold."))


def _is_opaque(task: Task, answer: str) -> bool:
    layout = layout_of(answer, task.declares)
    text = layout.runnable
    return any(ending_of(text[a:b]) == "Qed" for a, b, _complete in sentences(text, layout.start))


def _refuted(builder: ContextBuilder, task: Task, answers: SheetAnswers, place: int) -> str:
    """The claim of the test at this place, if it has no variable and computes to a falsehood."""
    statement = without_comments(task.sheet.dependencies.parts[place].statement)
    declared = declaration(statement)
    rest = statement[declared.name_end :].strip() if declared else ""
    if not rest.startswith(":"):
        return ""
    claim = " ".join(rest[1:-1].split())
    refutation = f"\nGoal ({claim}) -> False.\nTimeout 3 discriminate.\nQed.\n"
    try:
        before = builder.build(task.sheet, answers, place).text
        return "" if builder.failure_of(before, refutation) else claim
    except BrokenWorksheet:
        return ""
