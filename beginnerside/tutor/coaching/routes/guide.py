"""The next step from where a student's proof stands: its idea, then its tactic."""

from collections.abc import Callable, Iterator, Sequence
from itertools import count

from beginnerside import i18n
from beginnerside.course.answer_layout import layout_of
from beginnerside.course.model import Task
from beginnerside.course.packs.routes import IDEA_LEVEL, TACTIC_LEVEL, offered_levels
from beginnerside.i18n import N_, _, pick, translated
from beginnerside.prover.process import Halted
from beginnerside.prover.protocol import Goal, Goals
from beginnerside.source.bullets import last_script, open_levels
from beginnerside.source.positions import line_and_column
from beginnerside.source.selectors import shortest_selector
from beginnerside.source.steps import parse_step
from beginnerside.tutor.coaching.dead_ends import find_warnings
from beginnerside.tutor.coaching.fits.search import candidates
from beginnerside.tutor.coaching.routes.advice import NextStep, NoStep
from beginnerside.tutor.coaching.routes.derivation import routes_of
from beginnerside.tutor.coaching.routes.ideas import Wording
from beginnerside.tutor.coaching.routes.places import RouteMap
from beginnerside.tutor.coaching.routes.quotations import filled
from beginnerside.tutor.coaching.routes.rejoining import (
    Rejoining,
    Trials,
    adapted,
    are_ahead,
    on_route,
)
from beginnerside.tutor.coaching.routes.tactic_text import one_line
from beginnerside.tutor.goals.excursion import Excursion, on_excursion
from beginnerside.tutor.goals.trace import trace
from beginnerside.tutor.session import Session, Snapshot

_SEARCH_SECONDS = 1.0
_MOST_FITTING = 40


def next_step(
    session: Session,
    snapshot: Snapshot,
    wanted: Callable[[], bool] = lambda: True,
    first_line: int = 1,
) -> NextStep | NoStep | None:
    """None if the course withholds it, or no proof is open. Raises `Halted` if it is stopped.

    The session stands at `snapshot`, and is left there. The answer starts on `first_line`.
    """
    task = session.frame.task
    if task is None or session.frame.rules is None or snapshot.goals is None:
        return None
    if not offered_levels(task):
        return None
    routes = RouteMap(routes_of(session, task, wanted))
    if not routes.routes:
        return NoStep(_("There is no step-by-step help for this exercise."))
    script = session.runnable(snapshot.text)[: snapshot.checked]
    guide = _Guide(session, task, routes, script, snapshot.goals, wanted)
    if step := guide.step():
        return step
    dead_ends = find_warnings(session, snapshot, wanted).dead_ends
    for dead_end in dead_ends:
        if dead_end.step and dead_end.line:
            notice = _("A goal has been false since line {line}, so no step can prove it.")
            return NoStep(notice.format(line=first_line - 1 + dead_end.line), dead_end.step.start)
    if dead_ends:
        return NoStep(_("The statement itself is false, so no step can prove it."))
    return _off_route(session, routes, script, first_line)


class _Guide:
    def __init__(
        self,
        session: Session,
        task: Task,
        routes: RouteMap,
        script: str,
        goals: Goals,
        wanted: Callable[[], bool],
    ) -> None:
        self._session, self._task, self._routes, self._wanted = session, task, routes, wanted
        self._language = task.sheet.course.shown_languages(i18n.language())[0]
        if i18n.language() in task.sheet.course.settings.languages:
            self._language = i18n.language()
        sentences = last_script(script)
        steps = (parse_step(script[start:end]) for start, end, _complete in sentences[-3:])
        self._last = [one_line(s.body).removesuffix(".") for s in steps if s.kind == "tactic"]
        self._marks = [level.mark for level in open_levels(script, sentences)]
        self._goals = goals
        self._due, self._focus, self._around = _moving_on(goals, self._marks)

    def step(self) -> NextStep | None:
        if not self._focus:
            return self._ending()
        bullet = [_new_bullet(self._around)] if len(self._focus) > 1 else []
        lead = " ".join([*self._due, *bullet])
        # A route's own step may be a long computation. A guess is given little time.
        with on_excursion(self._session, self._session.stepper.limits.seconds) as excursion:
            if bullet and (shared := self._for_several(excursion)):
                return shared
            trials = Trials(excursion, lead, self._focus[0], self._wanted)
            if found := on_route(self._routes, trials, trials.start):
                place, tactic = found
                idea = filled(pick(place.move.idea, self._language), self._focus[0], place.names)
                return self._offer(excursion, idea, lead, tactic)
        with on_excursion(self._session, _SEARCH_SECONDS) as excursion:
            trials = Trials(excursion, lead, self._focus[0], self._wanted)
            if (
                way := Rejoining(self._routes, trials, self._last).find(self._fitting(excursion))
            ) is None:
                return None
            first, following, *_others = (*way.tactics, "")
            wording = Wording(self._task, self._language, self._focus[0])
            idea = filled(wording.idea(first, way.first_left, following), self._focus[0], {})
            return self._offer(excursion, idea, lead, first)

    def _fitting(self, excursion: Excursion) -> Iterator[str]:
        excursion.come_back()
        found = candidates(self._session, self._focus[0], None, self._wanted)
        yield from [it.spellings[0] for it in found if not it.template][:_MOST_FITTING]

    def _for_several(self, excursion: Excursion) -> NextStep | None:
        """One step for all the cases that go like the first, if the solution takes them at once."""
        places = [next(self._routes.places(goal), None) for goal in self._focus]
        steps = [
            adapted(place.move.shared, place, goal) if place else ("", {})
            for place, goal in zip(places, self._focus, strict=True)
        ]
        first, (tactic, names) = places[0], steps[0]
        alike = {at: place for at, place in enumerate(places, 1) if steps[at - 1][0] == tactic}
        if first is None or not tactic or len(alike) < 2:
            return None
        step = f"{shortest_selector(alike, len(places))} {tactic}"
        lead = " ".join(self._due)
        after = Trials(excursion, lead, self._focus[0], self._wanted).run(f"{step}.")
        others = {goal.id for at, goal in enumerate(self._focus, 1) if at not in alike}
        highest = max(place.rank for place in alike.values() if place)
        if after is None or not are_ahead(
            self._routes, [goal for goal in after.focused if goal.id not in others], highest
        ):
            return None
        idea = filled(pick(first.move.idea, self._language), self._focus[0], names)
        together = N_(
            "{count} cases go the same way, so take them together, and look at the first. {idea}"
        )
        return self._offer(excursion, self._say(together, count=len(alike), idea=idea), lead, step)

    def _ending(self) -> NextStep | None:
        if not self._goals.finished:
            return None
        tactic = " ".join([*self._due, "Qed."])
        idea = self._say(N_("Nothing is left to prove: it only remains to close the proof."))
        with on_excursion(self._session, self._session.stepper.limits.seconds) as excursion:
            is_accepted = isinstance(excursion.attempt(tactic), Goals)
        return self._as_offered(idea, tactic, is_ending=True) if is_accepted else None

    def _offer(self, excursion: Excursion, idea: str, lead: str, tactic: str) -> NextStep:
        if self._due:
            idea = self._say(N_("That part is proved: move on to the next. {idea}"), idea=idea)
        text = f"{lead} {tactic}.".lstrip()
        if tactic and (braces := self._around.count("{")):
            after = excursion.attempt(text)
            text += " }" * braces if isinstance(after, Goals) and after.finished else ""
        return self._as_offered(idea, text)

    def _as_offered(self, idea: str, tactic: str, *, is_ending: bool = False) -> NextStep:
        levels = offered_levels(self._task)
        return NextStep(
            idea if IDEA_LEVEL in levels else None,
            tactic if TACTIC_LEVEL in levels else None,
            self._language,
            is_ending,
        )

    def _say(self, message: str, **fields: object) -> str:
        return translated(message, self._language).format(**fields)


def _moving_on(goals: Goals, marks: list[str]) -> tuple[list[str], Sequence[Goal], list[str]]:
    """The bullet and braces that are due, the goals then in focus, and the marks still open."""
    due: list[str] = []
    if goals.focused:
        return due, goals.focused, marks
    for at, (mark, waiting) in enumerate(zip(marks, goals.unfocused, strict=False)):
        if mark == "{":
            due.append("}")
            if waiting:
                return due, waiting, marks[at + 1 :]
        elif waiting:
            return [*due, mark], waiting[:1], marks[at:]
    return due, (), []


def _new_bullet(marks: list[str]) -> str:
    used = marks[: marks.index("{")] if "{" in marks else marks
    return next(sign * size for size in count(1) for sign in "-+*" if sign * size not in used)


def _off_route(session: Session, routes: RouteMap, script: str, first_line: int) -> NoStep:
    """With the last place at which the goal in hand, or one that it comes from, was on a route."""
    text, checked = session.text, session.checked
    start = layout_of(script).helpers_end
    try:
        traced = trace(session, script, start=start)
    finally:
        session.run(text, checked)
    if traced.failure and traced.failure.kind == "stopped":
        raise Halted("stopped")
    notice = _("Your proof goes its own way, which may well work, but no step is prepared for it.")
    marks = [level.mark for level in open_levels(script, last_script(script))]
    lineage = {goal.id for goal in _moving_on(traced.goals or Goals(()), marks)[1][:1]}
    for step in reversed(traced.steps):
        if lineage.isdisjoint(goal.id for goal in step.produced):
            continue
        lineage = {goal.id for goal in step.consumed}
        if are_ahead(routes, step.consumed, None):
            earlier = [it for it in traced.steps if it.sentence < step.sentence and it.consumed]
            if not earlier:
                return NoStep(f"{notice} {_('This help can guide you from the start.')}", start)
            line = first_line - 1 + line_and_column(script, earlier[-1].sentence.end - 1)[0]
            known = _("This help can guide you from the end of line {line}.").format(line=line)
            return NoStep(f"{notice} {known}", earlier[-1].sentence.end)
    return NoStep(notice)
