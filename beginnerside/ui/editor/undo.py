"""Edits that are undone on their own."""

from PySide6.QtGui import QTextCursor


def write_apart(cursor: QTextCursor, text: str) -> None:
    """Replace the cursor's selection, in one step of undo that takes no typing with it."""
    # Qt joins an insertion to the one before, even across an edit block, unless the
    # document counts as unmodified.
    cursor.document().setModified(False)
    cursor.beginEditBlock()
    cursor.insertText(text)
    cursor.endEditBlock()
    cursor.document().setModified(False)
