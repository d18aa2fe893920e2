"""coqdoc markup as HTML that both Qt and browsers show. Whatever is not markup stays text."""

import html
import re
from collections.abc import Iterator

_VERBATIM = re.compile(
    r"(?ms)^[ \t]*(?:\[\[[ \t]*\n(.*?)\n[ \t]*\]\]|<<[ \t]*\n(.*?)\n[ \t]*>>)[ \t]*$"
)
_HEADING = re.compile(r"(\*{1,4}) +(.*)")
_ITEM = re.compile(r"([ \t]*)- +(.*)")
_INLINE = re.compile(r"\[|<<(.{1,200}?)>>")
_EMPHASIS = re.compile(r"(?<![\w\0])_(?=\S)([^_]+?)(?<=\S)_(?![\w\0])")
_FRENCH_SPACE = re.compile(r" (?=[:;?!»])|(?<=«) ")


def to_html(text: str, language: str = "") -> str:
    pieces: list[str] = []
    position = 0
    for block in _VERBATIM.finditer(text):
        pieces += _blocks(text[position : block.start()], language)
        pieces.append(f"<pre>{html.escape(block[1] or block[2] or '')}</pre>")
        position = block.end()
    return "".join([*pieces, *_blocks(text[position:], language)])


def inline_texts(text: str) -> Iterator[str]:
    """Each heading, paragraph and item, as `inline` is given it."""
    for stretch in _VERBATIM.split(text)[:: _VERBATIM.groups + 1]:
        yield from (" ".join(words) for _kind, _depth, words in _paragraphs(stretch))


def _blocks(text: str, language: str) -> Iterator[str]:
    indents: list[int] = []
    for kind, depth, words in _paragraphs(text):
        while indents and (kind != "li" or depth < indents[-1]):
            indents.pop()
            yield "</ul>"
        if kind == "li" and (not indents or depth > indents[-1]):
            indents.append(depth)
            yield "<ul>"
        content = inline(" ".join(words), language, is_paragraph=kind == "p")
        yield "<hr>" if kind == "hr" else f"<{kind}>{content}</{kind}>"
    yield "</ul>" * len(indents)


def _paragraphs(text: str) -> list[tuple[str, int, list[str]]]:
    """Each one's tag, indentation and lines."""
    found: list[tuple[str, int, list[str]]] = []
    is_open = False
    for line in text.split("\n"):
        bare = line.strip()
        if not bare:
            is_open = False
        elif heading := _HEADING.fullmatch(bare):
            found.append((f"h{len(heading[1])}", 0, [heading[2]]))
            is_open = False
        elif re.fullmatch("-{4,}", bare):
            found.append(("hr", 0, []))
            is_open = False
        elif item := _ITEM.fullmatch(line):
            found.append(("li", len(item[1]), [item[2]]))
            is_open = True
        elif is_open:
            found[-1][2].append(bare)
        else:
            found.append(("p", 0, [bare]))
            is_open = True
    return found


def split_code(text: str) -> tuple[list[str], list[str]]:
    """The plain pieces of a text, and the pieces of inline code between them."""
    closing: dict[int, int] = {}
    opened: list[int] = []
    for bracket in re.finditer(r"[\[\]]", text):
        if bracket[0] == "[":
            opened.append(bracket.start())
        elif opened:
            closing[opened.pop()] = bracket.start()
    plain, code, position = [], [], 0
    for mark in _INLINE.finditer(text):
        if mark.start() >= position and (mark[1] or mark.start() in closing):
            plain.append(text[position : mark.start()])
            code.append(mark[1] or text[mark.end() : closing[mark.start()]])
            position = mark.end() if mark[1] else closing[mark.start()] + 1
    return [*plain, text[position:]], code


def inline(text: str, language: str = "", *, is_paragraph: bool = False) -> str:
    """A formula that fills a paragraph is displayed on its own line."""
    plain, code = split_code(text)
    prose = _EMPHASIS.sub(r"<i>\1</i>", html.escape("\0".join(plain), quote=False))
    if language == "fr":
        prose = _FRENCH_SPACE.sub("\u00a0", prose)
    snippets = iter(code)
    is_alone = is_paragraph and plain == ["", ""]
    return re.sub("\0", lambda _gap: _code(next(snippets, ""), is_alone), prose)


def _code(code: str, is_alone: bool) -> str:
    if code.startswith("$"):
        from beginnerside.terms.prose_formulas import formula_html, formula_source

        if source := formula_source(code):
            return formula_html(source, display=is_alone)
    return f"<code>{html.escape(code)}</code>"
