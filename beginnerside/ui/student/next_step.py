"""The next step in the hint bar: it follows the proof for as long as it is open."""

import html

from PySide6.QtCore import QObject, QUrl

from beginnerside import i18n
from beginnerside.course.lessons.markup import inline
from beginnerside.course.packs.routes import IDEA_LEVEL, TACTIC_LEVEL
from beginnerside.i18n import _
from beginnerside.source.outline import ending_of
from beginnerside.source.sentences import next_sentence
from beginnerside.tutor.coaching.routes.advice import NextStep, NoStep
from beginnerside.tutor.session import Session
from beginnerside.tutor.worker import Wanted
from beginnerside.ui.coq_jobs import CoqJobs
from beginnerside.ui.editor.stepping import Stepping
from beginnerside.ui.student.hints import HintBar
from beginnerside.ui.theme import colours

_SUBJECT = "next step"


class NextStepHelp(QObject):
    """The help behind “What next?”.

    Shows first the idea, then on request the tactic. Coq is asked nothing while it is closed.
    """

    def __init__(self, bar: HintBar, jobs: CoqJobs, stepping: Stepping) -> None:
        super().__init__(bar)
        self._bar, self._jobs, self._stepping = bar, jobs, stepping
        self._advice: NextStep | NoStep | None = None
        self._script: str | None = None
        """The checked text that the advice is for."""
        self._tells_tactic = False
        bar.step_toggled.connect(self._restart)
        bar.view.anchorClicked.connect(self._follow_link)
        stepping.changed.connect(self._follow_proof)

    def go_further(self) -> None:
        """For one key: open the idea, then show the tactic, then insert it."""
        if not self._bar.is_step_open:
            self._bar.toggle_step()
        elif self._tells_tactic:
            self._insert()
        else:
            self._tell_tactic()

    @property
    def _checked_text(self) -> str:
        snapshot = self._stepping.snapshot
        return snapshot.text[: snapshot.checked]

    @property
    def _step(self) -> NextStep | None:
        """Unless the proof has moved on."""
        is_current = self._script == self._checked_text
        return self._advice if is_current and isinstance(self._advice, NextStep) else None

    def _restart(self) -> None:
        self._advice = self._script = None
        self._tells_tactic = False
        self._jobs.cancel(_SUBJECT)
        if self._bar.is_step_open and (lock := self._bar.step_lock):
            notice = _("This help gives one step from where your proof stands. {lock}")
            self._bar.show_step(_paragraph(html.escape(notice.format(lock=lock))))
        elif self._bar.is_step_open:
            waiting = _("Looking at your proof…") if self._jobs.connected else _("This needs Coq.")
            self._bar.show_step(_paragraph(_muted(waiting)))
            self._follow_proof()

    def _follow_proof(self) -> None:
        snapshot, script = self._stepping.snapshot, self._checked_text
        if not self._bar.is_step_open:
            return
        if snapshot.proved:
            self._bar.toggle_step()
        elif self._bar.step_lock:
            return
        elif script == self._script:
            self._show()
        elif snapshot.goals is not None:

            def work(session: Session, wanted: Wanted) -> NextStep | NoStep | None:
                from beginnerside.tutor.coaching.routes.guide import next_step

                return next_step(session, snapshot, wanted)

            self._jobs.background(_SUBJECT, snapshot, work, lambda it: self._take(it, script))

    def _take(self, advice: NextStep | NoStep | None, script: str) -> None:
        self._advice, self._script, self._tells_tactic = advice, script, False
        if isinstance(advice, NextStep):
            self._tells_tactic = advice.is_ending or advice.markup is None
            if not advice.is_ending:
                self._bar.requested.emit(TACTIC_LEVEL if self._tells_tactic else IDEA_LEVEL)
        self._show()

    def _show(self) -> None:
        advice, parts = self._advice, []
        if isinstance(advice, NoStep):
            parts.append(inline(advice.notice, i18n.language()))
            if advice.back_to is not None:
                parts.append(_link("back", _("Go back there")))
        elif advice:
            parts += [inline(advice.markup or "", advice.language), self._tactic_html(advice)]
        text = _paragraph(" ".join(filter(None, parts)))
        if self._has_unrun_steps():
            notice = _muted(_("This is for the goal shown: your later lines have not been run."))
            text += _paragraph(f"{notice} {_link('run', _('Run them'))}")
        self._bar.show_step(text)

    def _tactic_html(self, step: NextStep) -> str:
        offer = self._bar.step_offers.get(TACTIC_LEVEL)
        if step.tactic is None or offer is None:
            return ""
        if self._tells_tactic:
            line = f"<code>{html.escape(step.tactic)}</code> &nbsp;{_link('insert', _('Insert'))}"
            return f"<br>{line}" if step.markup else line
        if offer.lock:
            return f"<br>{_muted(_('The tactic: {lock}').format(lock=offer.lock))}"
        price = "" if offer.opened else offer.price
        return _link("tactic", f"{_('Show the tactic')} {price}".strip())

    def _has_unrun_steps(self) -> bool:
        snapshot = self._stepping.snapshot
        following = next_sentence(snapshot.text, snapshot.checked)
        if snapshot.failure or following is None or not following.complete:
            return False
        # A sentence that is being typed above `Admitted.` runs on into it.
        code = snapshot.text[following.start : following.end]
        return not ending_of(code) and not code.endswith("Admitted.")

    def _follow_link(self, url: QUrl) -> None:
        match url.toString(), self._advice:
            case "step:tactic", _:
                self._tell_tactic()
            case "step:insert", _:
                self._insert()
            case "step:run", _:
                self._stepping.to_end()
            case "step:back", NoStep(back_to=int(place)) if self._script == self._checked_text:
                self._stepping.run_to(place)

    def _tell_tactic(self) -> None:
        offer = self._bar.step_offers.get(TACTIC_LEVEL)
        if self._step and offer and not offer.lock:
            self._tells_tactic = True
            self._bar.requested.emit(TACTIC_LEVEL)
            self._show()

    def _insert(self) -> None:
        if (step := self._step) and step.tactic and not self._jobs.busy:
            if step.tactic == "Qed.":
                self._stepping.finish()
            else:
                self._stepping.insert(step.tactic)


def _paragraph(text: str) -> str:
    return f"<p>{text}</p>"


def _muted(text: str) -> str:
    return f'<span style="color: {colours().muted}">{html.escape(text)}</span>'


def _link(action: str, label: str) -> str:
    return f'<a href="step:{action}">{html.escape(label).replace(" ", "&nbsp;")}</a>'
