"""“Read my proof”: the proof as prose, beside the lines that each sentence comes from."""

from pathlib import Path

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QColor, QTextCursor
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QLabel,
    QPlainTextEdit,
    QSplitter,
    QTextEdit,
    QVBoxLayout,
    QWidget,
)

from beginnerside.course.settings.model import folder_name
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.source.positions import to_utf16
from beginnerside.tutor.writeup import saving
from beginnerside.tutor.writeup.as_html import html_of
from beginnerside.tutor.writeup.document import Span
from beginnerside.tutor.writeup.reading import Reading
from beginnerside.ui.rich_text import RichText
from beginnerside.ui.theme import code_font, colours


class WriteupDialog(QDialog):
    """A write-up to read, and to save as a web page or as LaTeX."""

    def __init__(self, parent: QWidget, reading: Reading, folder: Path) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("Read my proof"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(min(1180, parent.width() - 40), min(680, parent.height() - 40))
        self._reading, self._folder = reading, folder
        self._sources: list[tuple[Span, ...]] = []
        self.prose = RichText()
        self.prose.setSizePolicy(QPlainTextEdit().sizePolicy())
        self.prose.setAccessibleName(_("Your proof, in words"))
        self.script = QPlainTextEdit(reading.script, readOnly=True)
        self.script.setFont(code_font())
        self.script.setAccessibleName(_("Your proof, in Coq"))
        self.notice = QLabel(_("Point at a sentence to see the lines that it comes from."))
        self.notice.setTextFormat(Qt.TextFormat.PlainText)
        self.notice.setWordWrap(True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        role = QDialogButtonBox.ButtonRole.ActionRole
        self.as_html = buttons.addButton(_("Save as a web page…"), role)
        self.as_latex = buttons.addButton(_("Save as LaTeX…"), role)
        sides = QSplitter(childrenCollapsible=False)
        sides.addWidget(self.prose)
        sides.addWidget(self.script)
        sides.setSizes([780, 380])
        column = QVBoxLayout(self)
        column.addWidget(sides, 1)
        column.addWidget(self.notice)
        column.addWidget(buttons)
        self.prose.highlighted.connect(self._mark_sources)
        self.as_html.clicked.connect(lambda: self._save(".html", _("Web page")))
        self.as_latex.clicked.connect(lambda: self._save(".tex", "LaTeX"))
        buttons.rejected.connect(self.reject)
        style = (
            f"<style>a {{ color: {colours().text}; text-decoration: none; }}"
            f".reason a {{ color: {colours().muted}; }} .reason {{ padding-left: 20px; }}"
            ".part, table { margin-left: 20px; }</style>"
        )
        self.prose.show_html(style + html_of(reading.writeup, self._link))

    def _link(self, sources: tuple[Span, ...], html: str) -> str:
        """A link is what the mouse and the Tab key can both point at."""
        self._sources.append(sources)
        return f'<a href="#{len(self._sources) - 1}">{html}</a>' if sources else html

    def _mark_sources(self, link: QUrl) -> None:
        marks: list[QTextEdit.ExtraSelection] = []
        for start, end in sorted(
            set(self._sources[int(link.fragment())] if link.fragment() else ())
        ):
            cursor = QTextCursor(self.script.document())
            cursor.setPosition(to_utf16(self._reading.script, start))
            if not marks:
                self.script.setTextCursor(cursor)
            cursor.setPosition(to_utf16(self._reading.script, end), QTextCursor.MoveMode.KeepAnchor)
            mark = QTextEdit.ExtraSelection()
            mark.cursor = cursor
            mark.format.setBackground(QColor(colours().note_tint))
            marks.append(mark)
        self.script.setExtraSelections(marks)

    def _save(self, suffix: str, kind: str) -> None:
        writeup = self._reading.writeup
        dialog = QFileDialog(self, self.windowTitle(), str(self._folder), f"{kind} (*{suffix})")
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(suffix)
        dialog.selectFile(folder_name(writeup.title) + suffix)
        dialog.fileSelected.connect(self.save_to)
        dialog.open()

    def save_to(self, name: str) -> None:
        writeup = self._reading.writeup
        try:
            saving.save([writeup], "", Path(name))
        except UserError as error:
            self.notice.setText(str(error))
        else:
            self.notice.setText(_("Saved as {name}.").format(name=name))
