"""Help with several goals: ticking them, trying a tactic on each, merging repeated steps."""

from PySide6.QtCore import QTimer, Signal
from PySide6.QtGui import QColor, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QVBoxLayout, QWidget

from beginnerside.errors import UserError
from beginnerside.i18n import N_, _
from beginnerside.prover.protocol import Goal
from beginnerside.source.selectors import shortest_selector
from beginnerside.tutor.goals import trials
from beginnerside.tutor.goals.goal_view import summaries, summary
from beginnerside.tutor.goals.repeats import Merge, find_merge, find_repeats
from beginnerside.tutor.goals.trials import Outcome, SelectorOffer
from beginnerside.tutor.session import Snapshot
from beginnerside.ui.coq_jobs import CoqJobs
from beginnerside.ui.goals.pane import GoalPane
from beginnerside.ui.goals.parts import Notice, TickList, new_button, rich
from beginnerside.ui.theme import code_font, colours, text_font

_PAUSE_MS = 300
"""Repeats are looked for once the student pauses, so that stepping stays quick."""
_OUTCOMES = {
    "closed": (N_("✓ closed"), "good"),
    "changed": (N_("→ becomes"), "accent"),
    "unchanged": (N_("= no change"), "muted"),
    "set aside": (N_("? put off"), "note"),
    "failed": (N_("✗ fails"), "bad"),
    "too slow": (N_("✗ too slow"), "bad"),
}


class SelectorHelper(QWidget):
    """The Several goals tab."""

    insert = Signal(str)
    replace = Signal(int, int, str)
    suggestion_changed = Signal(bool)

    def __init__(self, jobs: CoqJobs, goals: GoalPane) -> None:
        super().__init__()
        self._jobs, self._pane = jobs, goals
        self._snapshot = Snapshot()
        self._ticked: set[int] = set()
        self._outcomes: dict[int, Outcome] = {}
        self._tried = ""
        """The tactic that the outcomes are about."""
        self._offer: SelectorOffer | None = None
        self._request = 0
        """Counts what was asked of Coq, so that a late answer is dropped."""
        self._running = False
        self._merge: Merge | None = None
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)

        self.merge_button, self.keep_button = new_button(), new_button()
        self.suggestion = Notice(self.merge_button, self.keep_button)
        self.tactic, self.try_button = QLineEdit(), new_button()
        self.list = TickList(3)
        self.insert_button = new_button()
        self.insert_button.setProperty("primary", True)
        self.result, self.reason = Notice(self.insert_button), Notice()
        row = QHBoxLayout()
        row.addWidget(self.tactic, 1)
        row.addWidget(self.try_button)
        column = QVBoxLayout(self)
        column.setContentsMargins(8, 5, 8, 5)
        column.setSpacing(4)
        column.addWidget(self.suggestion)
        column.addLayout(row)
        column.addWidget(self.list, 1)
        column.addWidget(self.reason)
        column.addWidget(self.result)

        self._pause.timeout.connect(self._look_for_repeats)
        self.merge_button.clicked.connect(self._apply_merge)
        self.keep_button.clicked.connect(lambda: self._suggest(None))
        self.tactic.returnPressed.connect(self._try)
        self.tactic.textEdited.connect(self._forget_trial)
        self.try_button.clicked.connect(lambda: jobs.stop() if self._running else self._try())
        self.list.itemChanged.connect(self._tick)
        self.list.currentItemChanged.connect(self._follow_list)
        self.insert_button.clicked.connect(self._insert)
        goals.symbols_changed.connect(self.refresh)
        jobs.busy_changed.connect(self._notice_idle)
        self.refresh()

    def show_snapshot(self, snapshot: Snapshot) -> None:
        before, self._snapshot = self._snapshot, snapshot
        if self._merge and not self._merge.applies_to(snapshot):
            self._suggest(None)
        if (snapshot.goals, snapshot.checked) != (before.goals, before.checked):
            self._ticked = set()
            self._forget_trial()
            self._pause.start()

    def refresh(self) -> None:
        """Take up the present language, theme and zoom."""
        self.setAccessibleName(_("Several goals"))
        self.tactic.setFont(code_font())
        self.tactic.setPlaceholderText(_("A tactic to try"))
        self.tactic.setAccessibleName(_("A tactic to try"))
        self.list.setAccessibleName(_("Goals to tick"))
        self.list.setAccessibleDescription(_("Space ticks a goal. Enter shows its whole line."))
        self.list.restyle()
        self.merge_button.setText(_("Merge"))
        self.keep_button.setText(_("No thanks"))
        self.insert_button.setText(_("Insert"))
        for notice in (self.suggestion, self.reason, self.result):
            notice.label.setFont(text_font())
        self._suggest(self._merge)
        self._show_list()
        self._show_result()

    def showEvent(self, event: QShowEvent) -> None:
        self._show_list()

    @property
    def _goals(self) -> tuple[Goal, ...]:
        return self._snapshot.goals.focused if self._snapshot.goals else ()

    def _show_list(self) -> None:
        if not self.isVisible():  # Behind another tab, it would only slow each step down.
            return
        current = self.list.currentIndex().row()
        self.list.blockSignals(True)
        self.list.fill(summaries(self._goals, self._pane.symbols))
        self.list.tick(self._ticked)
        if 0 <= current < len(self.list.rows) and self._outcomes:
            self.list.setCurrentItem(self.list.rows[current])
        self.list.blockSignals(False)
        self.list.setColumnWidth(0, self.list.number_width() + 22)
        self.list.setColumnWidth(1, 0)
        for outcome in self._outcomes.values():
            self._show_outcome(outcome)

    def _show_outcome(self, outcome: Outcome) -> None:
        if not self.isVisible():
            return
        row, (label, ink) = self.list.rows[outcome.number - 1], _OUTCOMES[outcome.kind]
        old, symbols = self._goals[outcome.number - 1], self._pane.symbols
        becomes = [
            summary(new, set(old.hypotheses), new.conclusion == old.conclusion, symbols)
            for new in outcome.goals[:10]
        ]
        self.list.blockSignals(True)
        row.setText(1, _(label))
        row.setForeground(1, QColor(getattr(colours(), ink)))
        if len(becomes) > 1:
            becomes = [f"({at}) {line}" for at, line in enumerate(becomes, 1)]
        if detail := "   ".join(becomes) or outcome.explanation.replace("`", "") or outcome.message:
            self.list.write(row, 2, detail)
        if outcome.explanation:
            coq_says = f"{_('Coq says:')} {outcome.message}"
            row.setToolTip(2, rich(f"{outcome.explanation}\n\n{coq_says}"))
        self.list.blockSignals(False)
        width = self.list.fontMetrics().horizontalAdvance(f"{_(label)}  ")
        self.list.setColumnWidth(1, max(width, self.list.columnWidth(1)))

    def _show_result(self) -> None:
        offer, selector = self._offer, shortest_selector(self._ticked, len(self._goals))
        self.try_button.setText(_("Stop") if self._running else _("Try on every goal"))
        self.try_button.setEnabled(bool(self._goals))
        self.insert_button.setVisible(bool(self._insertion()))
        if self._running:
            self.result.say(_("Trying…"))
        elif offer:
            line = f"`{offer.line}`\n" if offer.line else ""
            self.result.say(f"{line}{offer.remark}".strip(), "note" if offer.remark else "good")
        elif selector:
            self.result.say(_("Selector: `{selector}`").format(selector=selector))
        elif len(self._goals) > 1:
            self.result.say(_("Tick goals to get their selector."))
        else:
            self.result.say(_("When a proof has several goals, one line can deal with many."))
        self._show_reason()

    def _insertion(self) -> str:
        if self._running or self._offer:
            return self._offer.line if self._offer else ""
        selector = shortest_selector(self._ticked, len(self._goals))
        return selector and f"{selector} "

    def _insert(self) -> None:
        self.insert.emit(self._insertion())

    def _follow_list(self) -> None:
        self._pane.show_goal(self.list.currentIndex().row() + 1)
        self._show_reason()

    def _show_reason(self) -> None:
        """In full, why the tactic fails on the goal that the student points at, or else first."""
        failed = (one for one in self._outcomes.values() if one.explanation or one.message)
        pointed = self.list.currentIndex().row() + 1
        outcome = self._outcomes.get(pointed) if pointed else next(failed, None)
        reason = (outcome.explanation or outcome.message) if outcome else ""
        self.reason.say("" if reason in self.result.text else reason, "bad")

    def _tick(self) -> None:
        self._ticked = self.list.ticked()
        if self._running and len(self._outcomes) < len(self._goals):
            return
        snapshot, tactic, numbers = self._snapshot, self._tried, sorted(self._ticked)
        request = self._new_request(running=bool(tactic and numbers))
        if self._running:
            self._jobs.submit(
                lambda session: trials.try_together(session, snapshot, tactic, numbers),
                lambda offer: self._take_offer(request, offer),
            )

    def _new_request(self, running: bool) -> int:
        self._request += 1
        self._offer, self._running = None, running and self._jobs.connected
        self._show_result()
        return self._request

    def _forget_trial(self) -> None:
        self._tried, self._outcomes = "", {}
        self._new_request(running=False)
        self._show_list()

    def _try(self) -> None:
        if self._running or not self._goals:
            return
        self._forget_trial()
        try:
            self._tried = tactic = trials.read_tactic(self.tactic.text())
        except UserError as error:
            self._take_offer(self._request, SelectorOffer(remark=str(error)))
            return
        snapshot, request = self._snapshot, self._new_request(running=True)

        def report(outcome: Outcome) -> None:
            self._jobs.post(lambda: self._take_outcome(request, outcome))

        def is_wanted() -> bool:
            return request == self._request

        def done(offer: SelectorOffer) -> None:
            if is_wanted():
                self._ticked = set(offer.numbers)
                self._show_list()
            self._take_offer(request, offer)

        self._jobs.submit(
            lambda session: trials.try_on_every_goal(session, snapshot, tactic, report, is_wanted),
            done,
        )

    def _take_outcome(self, request: int, outcome: Outcome) -> None:
        if request == self._request:
            self._outcomes[outcome.number] = outcome
            self._show_outcome(outcome)

    def _take_offer(self, request: int, offer: SelectorOffer) -> None:
        if request == self._request:
            self._offer, self._running = offer, False
            self._show_result()

    def _notice_idle(self, busy: bool) -> None:
        """A trial gives no answer if Coq cannot start, or is replaced."""
        if self._running and not busy:
            self._forget_trial()

    def _look_for_repeats(self) -> None:
        snapshot = self._snapshot

        def done(merge: Merge | None) -> None:
            if merge and merge.applies_to(self._snapshot):
                self._suggest(merge)

        if repeats := find_repeats(snapshot):
            self._jobs.background(
                "repeats",
                snapshot,
                lambda session, wanted: find_merge(session, snapshot, repeats, wanted),
                done,
            )

    def _suggest(self, merge: Merge | None) -> None:
        had_one, self._merge = self._merge is not None, merge
        words = _("You repeat the same steps. One line does it:\n`{line}`")
        self.suggestion.say(words.format(line=merge.line) if merge else "", "note")
        if had_one != (merge is not None):
            self.suggestion_changed.emit(merge is not None)

    def _apply_merge(self) -> None:
        if merge := self._merge:
            self._suggest(None)
            self.replace.emit(merge.start, merge.end, merge.replacement)
