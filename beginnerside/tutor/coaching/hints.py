"""Which hints a student may open, and which are open."""

from collections.abc import Sequence
from dataclasses import dataclass

from beginnerside.course.model import Task, in_languages
from beginnerside.course.tags import LEVELS, Text
from beginnerside.course.work.progress import Record
from beginnerside.i18n import _, ngettext


@dataclass(frozen=True)
class HintOffer:
    level: int
    texts: tuple[Text, ...]
    opened: bool
    lock: str = ""
    """Why it cannot be opened yet."""


def offers(task: Task, record: Record, languages: Sequence[str]) -> list[HintOffer]:
    """From the vaguest to the most detailed, after the hint that has no level."""
    policy = task.hint_policy
    found: list[HintOffer] = []
    for level in (0, *LEVELS):
        texts = in_languages((hint for hint in task.hints if hint.level == level), languages)
        if not texts:
            continue
        earlier = [offer for offer in found if offer.level]
        missing = policy.attempts * (len(earlier) + 1) - record.attempts
        lock = ""
        if policy.opening == "after_attempts" and missing > 0:
            lock = ngettext(
                "Opens after {count} more attempt.", "Opens after {count} more attempts.", missing
            ).format(count=missing)
        elif policy.opening != "free" and not all(offer.opened for offer in earlier):
            lock = _("Open the previous hint first.")
        opened = level in record.hints
        found.append(HintOffer(level, tuple(texts), opened, "" if opened else lock))
    return found
