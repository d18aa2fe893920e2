"""The Messages tab: what went wrong and what to try, or what Coq answered."""

import html
from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QSizePolicy,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from beginnerside.i18n import _
from beginnerside.prover.failure import Failure
from beginnerside.prover.replies import Message
from beginnerside.tutor.explain import Explanation, Fix
from beginnerside.tutor.lemmas.search import Hidden
from beginnerside.tutor.paging import Page, pages
from beginnerside.tutor.session import Session, Snapshot
from beginnerside.tutor.worker import Wanted
from beginnerside.ui import theme
from beginnerside.ui.coq_jobs import CoqJobs
from beginnerside.ui.panes.output import hidden_note, no_result_note, page_html, prose_html

_CAUSE = "cause"


class MessagesPane(QWidget):
    """The Messages tab.

    Shows a rejection at once, and its real cause as soon as trials have found it.
    """

    fix_chosen = Signal(object)
    """An `explain.Fix`, whose places are in the snapshot's text."""

    def __init__(self, jobs: CoqJobs, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._jobs = jobs
        self._snapshot = Snapshot()
        self._notice = self._html = ""
        self._pages: list[Page] = []
        self._page = 0
        self._hidden: Hidden | None = None
        self._revealed = False
        self._cause: Explanation | None = None

        self.view = QTextBrowser(openLinks=False)
        self.view.setTabChangesFocus(True)
        self.view.setFrameShape(QFrame.Shape.NoFrame)
        self.view.document().setDocumentMargin(8)
        self.hidden_label = QLabel(wordWrap=True)
        self.hidden_label.setProperty("muted", True)
        self.fix_button, self.reveal_button = QPushButton(), QPushButton()
        self.fix_button.setProperty("primary", True)
        self.fix_button.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.fix_button.setMinimumWidth(60)
        self.previous_button, self.more_button = QPushButton(), QPushButton()
        self.page_label = QLabel()
        self.page_label.setProperty("muted", True)
        self._fix_bar = _bar(self.fix_button, None)
        self._hidden_bar = _bar(self.hidden_label, self.reveal_button)
        self._page_bar = _bar(self.page_label, None, self.previous_button, self.more_button)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.view, 1)
        for bar in (self._fix_bar, self._page_bar, self._hidden_bar):
            layout.addWidget(bar)
        self.setFocusProxy(self.view)

        self.fix_button.clicked.connect(lambda: self.fix_chosen.emit(self.fix))
        self.reveal_button.clicked.connect(self._toggle_hidden)
        self.previous_button.clicked.connect(lambda: self._turn(-1))
        self.more_button.clicked.connect(lambda: self._turn(1))
        self.refresh()

    @property
    def fix(self) -> Fix | None:
        """The one that is on offer."""
        explanation = self._cause or self._snapshot.explanation
        return explanation.fix if explanation else None

    def show_snapshot(self, snapshot: Snapshot) -> None:
        before, self._snapshot = self._snapshot, snapshot
        is_repeated = _content(before) == _content(snapshot) and not self._notice
        if is_repeated and not snapshot.failure:
            return
        if not is_repeated or before.text != snapshot.text:
            self._cause = None
        self._notice, self._hidden, self._revealed = "", None, False
        self._paginate()
        if snapshot.failure:
            self._find_cause(snapshot, snapshot.failure)
        elif snapshot.search:
            self._count_hidden(snapshot)

    def withdraw_fix(self) -> None:
        """After an edit. The message stays, to be read while mending."""
        self._jobs.cancel(_CAUSE)
        if explanation := self._cause or self._snapshot.explanation:
            self._cause = replace(explanation, fix=None)
            self._render()

    def show_notice(self, text: str) -> None:
        """Until the next snapshot."""
        self._snapshot, self._notice, self._hidden = Snapshot(), text, None
        self._cause = None
        self._paginate()

    def refresh(self) -> None:
        self.view.setFont(theme.text_font())
        self.view.setAccessibleName(_("Messages"))
        self.view.setPlaceholderText(_("Coq's answers and errors appear here."))
        self.previous_button.setText(_("Previous part"))
        self.more_button.setText(_("Show more"))
        self._render()

    def _find_cause(self, snapshot: Snapshot, failure: Failure) -> None:
        def find(session: Session, wanted: Wanted) -> Explanation | None:
            # Slow to import, and a launch needs none of it.
            from beginnerside.tutor.explain.causes.finding import with_cause

            plain = snapshot.explanation
            return with_cause(session, snapshot.text, failure, snapshot.goals, plain, wanted)

        def show(cause: Explanation | None) -> None:
            if self._snapshot is snapshot:
                self._cause = cause
                self._render()

        if snapshot.goals:
            self._jobs.background(_CAUSE, snapshot, find, show, brief=True)

    def _count_hidden(self, snapshot: Snapshot) -> None:
        """In a job of its own, so that the results do not wait for their count."""

        def count(session: Session, _wanted: Wanted) -> Hidden | None:
            return session.hidden_results(snapshot.search)

        def show(hidden: Hidden | None) -> None:
            if hidden and _content(self._snapshot) == _content(snapshot):
                self._hidden = hidden
                self._render()

        self._jobs.background("hidden results", snapshot, count, show)

    def _toggle_hidden(self) -> None:
        self._revealed = not self._revealed
        self._paginate()

    def _turn(self, by: int) -> None:
        self._page += by
        # A button that is about to be disabled would pass the focus out of the pane.
        if self._page in (0, len(self._pages) - 1):
            self.view.setFocus()
        self._render()

    def _paginate(self) -> None:
        failure, messages = self._snapshot.failure, self._snapshot.messages
        if failure:
            messages = (Message("error", failure.message),)
        elif self._hidden and self._revealed:
            messages = self._hidden.revealable
        self._pages, self._page = pages(messages), 0
        self._render()

    def _render(self) -> None:
        if (content := self._content_html()) != self._html:
            self._html = content
            self.view.setHtml(content)
        fix, count = self.fix, len(self._pages)
        self._fix_bar.setVisible(fix is not None)
        if fix:
            self.fix_button.setText(fix.label.replace("`", "").replace("&", "&&"))
        self._page_bar.setVisible(count > 1)
        if count > 1:
            place = _("Part {number} of {count}").format(number=self._page + 1, count=count)
            self.page_label.setText(place)
            self.previous_button.setEnabled(self._page > 0)
            self.more_button.setEnabled(self._page < count - 1)
        hidden = self._hidden
        self._hidden_bar.setVisible(bool(hidden and hidden.count))
        if hidden:
            off_list = _("These results are not on the course's list.")
            self.hidden_label.setText(off_list if self._revealed else hidden_note(hidden.count))
            self.reveal_button.setText(_("Back to the list") if self._revealed else _("Show them"))
            self.reveal_button.setVisible(bool(hidden.revealable))

    def _content_html(self) -> str:
        snapshot, colours = self._snapshot, theme.colours()
        failure, page = snapshot.failure, self._pages[self._page] if self._pages else ()
        if self._notice:
            return _card(prose_html(self._notice), colours.note_tint)
        if failure is None:
            if snapshot.search and not page:
                return _muted(no_result_note())
            return page_html(page, is_search=bool(snapshot.search))
        explanation = self._cause or snapshot.explanation
        if failure.kind != "error":
            # These are our own words, and may go on with Coq's.
            text = html.escape("".join(part.text for part in page)).replace("\n", "<br>")
            advice = f"<br>{prose_html(explanation.text)}" if explanation else ""
            is_mild = failure.kind in ("refused", "stopped")
            return _card(text + advice, colours.note_tint if is_mild else colours.bad_tint)
        advice = explanation.text if explanation else _("Coq does not accept this step.")
        return (
            _card(prose_html(advice), colours.bad_tint)
            + _muted(_("Coq says:"), top=8)
            + page_html(page, is_search=False)
        )


def _content(snapshot: Snapshot) -> object:
    """All that the pane shows of a snapshot, or asks about it."""
    place = snapshot.search and (snapshot.search, snapshot.checked, snapshot.goals)
    return snapshot.failure, snapshot.explanation, snapshot.messages, place


def _card(content: str, tint: str) -> str:
    cell = f'<td bgcolor="{tint}">{content}</td>'
    return f'<table width="100%" cellspacing="0" cellpadding="8"><tr>{cell}</tr></table>'


def _muted(text: str, top: int = 0) -> str:
    return f'<p style="color: {theme.colours().muted}; margin: {top}px 0 2px 0;">{text}</p>'


def _bar(*widgets: QWidget | None) -> QWidget:
    """A row under the text. None is a gap."""
    bar = QWidget()
    row = QHBoxLayout(bar)
    row.setContentsMargins(8, 4, 8, 4)
    for widget in widgets:
        if widget is None:
            row.addStretch()
        else:
            row.addWidget(widget, isinstance(widget, QLabel))
    return bar
