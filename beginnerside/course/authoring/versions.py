"""Going back to an earlier version of a worksheet."""

from beginnerside.course.authoring.draft import Draft
from beginnerside.course.authoring.draft_sheet import DraftSheet
from beginnerside.course.work.edited_file import open_file


class WorksheetVersions:
    """A worksheet's file, and what it was before each save. Raises `UserError`."""

    def __init__(self, draft: Draft, sheet: DraftSheet) -> None:
        draft.need_to_write()
        self._draft, self._sheet, self._file = draft, sheet, open_file(sheet.path)
        self.text, self.history = self._file.text, self._file.history

    def text_in_version(self, whole: str) -> str:
        return whole

    def restore(self, text: str) -> None:
        """The course follows an exercise that takes back its name, comes back or goes."""
        sheet, before = self._sheet, list(self._sheet.written)
        self._file.save(text)
        after = list(
            DraftSheet(self._draft.folder, sheet.kept, self._draft.settings.languages).written
        )
        renamed = {}
        if len(before) == len(after):
            pairs = zip(before, after, strict=True)
            renamed = {old: new for old, new in pairs if old not in after and new not in before}
        self._draft.take_in(
            sheet, renamed, [name for name in after if name not in {*before, *renamed.values()}]
        )
        if not sheet.problem:
            sheet.forget([name for name in before if not sheet.find(name)])
