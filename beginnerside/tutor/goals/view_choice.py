"""Whether terms are shown as mathematics or as plain Coq."""

from beginnerside.course.model import Task
from beginnerside.course.settings.preferences import Preferences


class ViewChoice:
    """The teacher's default, until the student switches. Their switch to Coq is remembered."""

    def __init__(self, preferences: Preferences) -> None:
        self._preferences = preferences
        self._has_switched = False

    def is_maths(self, task: Task | None) -> bool:
        course_allows = task is None or task.sheet.course.settings.goal_view == "maths"
        return self._preferences.user.symbols and (course_allows or self._has_switched)

    def switch(self, task: Task | None) -> None:
        self._preferences.user.symbols = not self.is_maths(task)
        self._has_switched = True
        self._preferences.save()
