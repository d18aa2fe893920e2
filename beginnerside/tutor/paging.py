"""Cutting a flood of messages, or one huge message, into parts that are quick to show."""

from collections.abc import Iterable, Iterator

from beginnerside.prover.replies import Message

PAGE_CHARACTERS = 8000
PAGE_LINES = 120
Page = tuple[Message, ...]


def pages(messages: Iterable[Message]) -> list[Page]:
    """Nothing is left out."""
    found: list[list[Message]] = []
    characters = lines = 0
    for message in messages:
        for piece in _pieces(message.text):
            height = piece.count("\n") + 1
            characters, lines = characters + len(piece), lines + height
            if not found or characters > PAGE_CHARACTERS or lines > PAGE_LINES:
                found.append([])
                characters, lines = len(piece), height
            found[-1].append(Message(message.level, piece))
    return [tuple(page) for page in found]


def _pieces(text: str) -> Iterator[str]:
    start = 0
    while start < len(text):
        piece = text[start : start + PAGE_CHARACTERS]
        piece = "\n".join(piece.split("\n", PAGE_LINES)[:PAGE_LINES])
        if start + len(piece) < len(text):
            piece = piece[: max(piece.rfind(" "), piece.rfind("\n")) + 1] or piece
        yield piece
        start += len(piece)
