"""The guides and the About box."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QMessageBox, QTextBrowser, QVBoxLayout, QWidget

from beginnerside import __version__, i18n, paths
from beginnerside.i18n import _
from beginnerside.source.files import read_text
from beginnerside.ui.theme import text_font


def show_guide(parent: QWidget) -> None:
    _show_page(parent, _("Student's guide"), f"{i18n.language()}.md")


def show_teachers_guide(parent: QWidget) -> None:
    _show_page(parent, _("Teacher's guide"), f"teacher.{i18n.language()}.md")


def _show_page(parent: QWidget, title: str, file: str) -> None:
    dialog = QDialog(parent)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setWindowTitle(title)
    page = QTextBrowser(openLinks=False)
    page.setAccessibleName(dialog.windowTitle())
    page.setFont(text_font())
    page.document().setDocumentMargin(16)
    page.setMarkdown(read_text(paths.RESOURCES / "guide" / file).text)
    QVBoxLayout(dialog).addWidget(page)
    dialog.resize(780, 620)
    dialog.show()


def show_about(parent: QWidget) -> None:
    text = _(
        "Beginnerside {version}\nWrite your first Coq proofs.\n\n"
        "Free software under the MIT licence. It uses Coq and Qt, which are under the LGPL."
    )
    QMessageBox.about(parent, _("About Beginnerside"), text.format(version=__version__))
