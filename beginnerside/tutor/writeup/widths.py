"""Whether the reasons of a calculation fit beside its lines."""

from beginnerside.terms.unicode_text import unicode_text
from beginnerside.tutor.writeup.document import Calculation, Words

_WIDEST = 90


def fits_beside(calculation: Calculation, *, with_first: bool = False) -> bool:
    """By a count of characters. `with_first` puts the first term on the first line too."""
    formulas = max(_length((line.term,)) for line in calculation.lines)
    reasons = max(_length(line.reason) for line in calculation.lines)
    return formulas + reasons + with_first * _length((calculation.first,)) <= _WIDEST


def _length(words: Words) -> int:
    return sum(len(word if isinstance(word, str) else unicode_text(word)) for word in words)
