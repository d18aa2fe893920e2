"""A write-up as plain text, to compare."""

from beginnerside.terms.unicode_text import unicode_text
from beginnerside.tutor.writeup.document import Paragraph, Part, Table


def words(parts):
    return "".join(part if isinstance(part, str) else unicode_text(part) for part in parts)


def lines(blocks):
    for block in blocks:
        if isinstance(block, Paragraph):
            yield " ".join(words(sentence.words) for sentence in block.sentences)
        elif isinstance(block, Part):
            yield words(block.heading.words)
            yield from lines(block.blocks)
        elif isinstance(block, Table):
            yield from (" | ".join(map(words, row)) for row in block.rows)
        else:
            yield unicode_text(block.first)
            for line in block.lines:
                reason = f" ({words(line.reason)})" if line.reason else ""
                yield f"{line.relation} {unicode_text(line.term)}{reason}"


def plain(writeup):
    return "\n".join(lines(writeup.blocks)).replace("\u00a0", " ")
