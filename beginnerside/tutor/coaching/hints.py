"""Which hints a student may open, and which are open."""

from collections.abc import Sequence
from dataclasses import dataclass

from beginnerside.course.model import Task, in_languages
from beginnerside.course.packs.routes import may_have_routes, offered_levels
from beginnerside.course.work.progress import Record
from beginnerside.course.worksheets.tags import HINT_NAMES, LEVELS, Text
from beginnerside.i18n import _, ngettext


@dataclass(frozen=True)
class HintOffer:
    """One level of hints: the teacher's texts, the next step, or both."""

    level: int
    texts: tuple[Text, ...]
    opened: bool
    lock: str = ""
    """Why it cannot be opened yet."""
    has_step: bool = False
    """The next step's idea or tactic goes with it."""
    cost: float = 0
    """The share of the exercise's points that opening it takes away."""

    @property
    def price(self) -> str:
        """Short enough for a button. Empty if the hint is free."""
        return f"−{self._percentage}" if self.cost else ""

    @property
    def cost_notice(self) -> str:
        notice = _("Opening it costs {share} of this exercise's points.")
        return notice.format(share=self._percentage) if self.cost else ""

    @property
    def _percentage(self) -> str:
        return _("{number}%").format(number=round(100 * self.cost))


def offers(
    task: Task, record: Record, languages: Sequence[str], *, with_steps: bool = False
) -> list[HintOffer]:
    """From the vaguest to the most detailed, after the hint that has no level."""
    policy = task.hint_policy
    steps = offered_levels(task) if with_steps and may_have_routes(task) else ()
    found: list[HintOffer] = []
    for level in (0, *LEVELS):
        texts = in_languages((hint for hint in task.hints if hint.level == level), languages)
        if not texts and level not in steps:
            continue
        # A written hint never waits for a level that has no button of its own.
        earlier = [offer for offer in found if offer.level and (offer.texts or not texts)]
        missing = policy.attempts * (len(earlier) + 1) - record.attempts
        lock = ""
        if policy.opening == "after_attempts" and missing > 0:
            lock = ngettext(
                "Opens after {count} more attempt.", "Opens after {count} more attempts.", missing
            ).format(count=missing)
        elif policy.opening != "free" and (closed := [it for it in earlier if not it.opened]):
            lock = _("Open “{hint}” first.").format(hint=_(HINT_NAMES[closed[0].level]))
        opened = level in record.hints
        cost = task.sheet.course.settings.marks.hint_costs.get(level, 0)
        lock = "" if opened else lock
        found.append(HintOffer(level, tuple(texts), opened, lock, level in steps, cost))
    return found
