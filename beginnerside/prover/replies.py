"""Turning coqidetop's output, cut anywhere, into answers and feedback.

That output is not well-formed XML: it holds `&nbsp;`, raw control bytes and plain text.
"""

import re
from dataclasses import dataclass
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

_END = re.compile(rb"</(value|feedback)>")
_LONGEST_END = len("</feedback>")
_FEEDBACK = re.compile(rb'<state_id val="(\d+)"/><feedback_content val="(processed|message)"')
_PRINTED = re.compile(r"<richpp>(.*?)</richpp>", re.DOTALL)
_TAG = re.compile(r"<[^>]*>")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_STRAY_KEPT = 2000


@dataclass(frozen=True)
class Message:
    """Something that Coq printed."""

    level: str
    """`error`, `warning`, `notice` (the result of a query), `info` or `debug`."""
    text: str
    state: int = 0


@dataclass(frozen=True)
class Processed:
    """Coq's word that it has run a sentence."""

    state: int


@dataclass(frozen=True)
class Rejection:
    """Coq's refusal of a call."""

    message: str
    place: tuple[int, int] | None
    """In UTF-8 bytes."""


CallResult = Element | Rejection
Reply = CallResult | Message | Processed


class ReplyReader:
    """A parser of coqidetop's output, fed a piece at a time."""

    def __init__(self) -> None:
        self._pending = bytearray()
        self._stray = b""

    @property
    def stray_text(self) -> str:
        """The last plain text seen: why Coq died, if it did."""
        return (self._stray + self._pending[-_STRAY_KEPT:]).decode("utf-8", "replace").strip()

    def feed(self, data: bytes) -> list[Reply]:
        """The replies that these bytes complete."""
        searched = max(0, len(self._pending) - _LONGEST_END)
        self._pending += data
        replies: list[Reply] = []
        used = 0
        for end in _END.finditer(self._pending, searched):
            start = self._pending.find(b"<%b " % end[1], used, end.start())
            if start >= 0:
                if start > used:
                    self._stray = (self._stray + self._pending[used:start])[-_STRAY_KEPT:]
                element = bytes(self._pending[start : end.end()])
                reply = _answer(element) if end[1] == b"value" else _feedback(element)
                if reply is not None:
                    replies.append(reply)
            used = end.end()
        self._pending = self._pending[used:] if used else self._pending
        return replies


def _parse(data: bytes) -> Element:
    text = data.decode("utf-8", "replace")
    if "<richpp>" in text:
        text = _PRINTED.sub(lambda printed: f"<text>{_TAG.sub('', printed[1])}</text>", text)
    return ElementTree.fromstring(_NOT_XML.sub("\ufffd", text.replace("&nbsp;", " ")))


def _answer(data: bytes) -> CallResult:
    value = _parse(data)
    if value.get("val") == "good":
        return value
    place = None
    if "loc_s" in value.attrib:  # Before 8.20.
        place = int(value.attrib["loc_s"]), int(value.attrib["loc_e"])
    elif (loc := value.find(".//loc")) is not None:
        place = int(loc.attrib["start"]), int(loc.attrib["stop"])
    return Rejection(value.findtext("text", "").strip(), place)


def _feedback(data: bytes) -> Message | Processed | None:
    found = _FEEDBACK.search(data, 0, 200)
    if found is None:
        return None
    if found[2] == b"processed":
        return Processed(int(found[1]))
    message = next(_parse(data).iter("message"))
    return Message(message[0].attrib["val"], message.findtext("text", "").rstrip(), int(found[1]))
