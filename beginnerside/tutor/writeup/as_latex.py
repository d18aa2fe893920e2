"""A write-up as a LaTeX document that pdfLaTeX compiles with its standard packages."""

import unicodedata
from collections.abc import Sequence

from beginnerside.i18n import _
from beginnerside.terms.boxes import Glyphs
from beginnerside.terms.latex import latex, latex_of
from beginnerside.terms.typesetting import Context
from beginnerside.tutor.writeup.document import (
    Block,
    Calculation,
    CalculationLine,
    Paragraph,
    Part,
    Sentence,
    Table,
    Words,
    Writeup,
)
from beginnerside.tutor.writeup.widths import fits_beside

_PREAMBLE = r"""\documentclass[a4paper,11pt]{article}
\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage{amsmath,amssymb}
\usepackage[margin=2cm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.5em}
\allowdisplaybreaks
\sloppy
% Unlike a list, this nests to any depth.
\newenvironment{proofpart}{\par\advance\leftskip 1.2em}{\par}
"""
_TEXT = {
    **{character: rf"\{character}" for character in "{}_&%$#"},
    **{"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}"},
    **{"\u00a0": "~", "\u202f": r"\,", "’": "'", "‘": "`", "“": "``", "”": "''"},
    **{"–": "--", "—": "---", "…": r"\dots{}", "[": "{[}", "]": "{]}", "`": "{`}"},
}
_BELOW = r"\\\hspace*{3em}"
_LETTERS = frozenset("àâäçéèêëîïôöùûüÿñáíóúÀÂÇÉÈÊÎÔÙÛœŒæß«»")


def latex_document(writeups: Sequence[Writeup], title: str) -> str:
    heading = f"\\section*{{{_text(title)}}}\n\n" if title else ""
    body = "".join(map(_writeup, writeups))
    return f"{_PREAMBLE}\\begin{{document}}\n{heading}{body}\\end{{document}}\n"


def _writeup(writeup: Writeup) -> str:
    writer = _Writer(Context(types=writeup.types))
    ending = "\\hfill$\\square$\n\n" if writeup.is_finished else ""
    return (
        f"\\subsection*{{{_text(writeup.title)}}}\n\n"
        f"\\textbf{{{_text(_('Statement.'))}}} {writer.words(writeup.statement)}\n\n"
        f"{writer.blocks(writeup.blocks, _text(_('Proof.')))}{ending}"
    )


def _text(text: str) -> str:
    """Any text, as itself."""
    return "".join(map(_character, unicodedata.normalize("NFC", text)))


def _character(character: str) -> str:
    if character in _TEXT:
        return _TEXT[character]
    if character in _LETTERS or (character.isascii() and character.isprintable()):
        return character
    if character.isspace():
        return " "
    kind, _space, code = unicodedata.decomposition(character).partition(" ")
    if kind in ("<super>", "<sub>") and " " not in code:
        return f"${{}}{'^' if kind == '<super>' else '_'}{{{_symbol(chr(int(code, 16)))}}}$"
    return f"${_symbol(character)}$"


def _symbol(character: str) -> str:
    return latex_of(Glyphs(character))


class _Writer:
    def __init__(self, context: Context) -> None:
        self._context = context

    def words(self, words: Words) -> str:
        return "".join(
            _text(word) if isinstance(word, str) else f"${latex(word, self._context)}$"
            for word in words
        )

    def blocks(self, blocks: Sequence[Block], heading: str) -> str:
        gap = " " if blocks and isinstance(blocks[0], Paragraph) else "\n\n"
        return f"\\textbf{{{heading}}}{gap}{''.join(map(self._block, blocks))}"

    def _sentence(self, sentence: Sentence) -> str:
        words = self.words(sentence.words)
        return f"\\textit{{({words})}}" if sentence.is_comment else words

    def _block(self, block: Block) -> str:
        match block:
            case Paragraph(sentences):
                return "\n".join(map(self._sentence, sentences)) + "\n\n"
            case Part(heading, blocks):
                inside = self.blocks(blocks, self._sentence(heading))
                return f"\\begin{{proofpart}}\n{inside}\\end{{proofpart}}\n\n"
            case Table(rows):
                body = "".join(f"{' & '.join(map(self.words, row))} \\\\ \\hline\n" for row in rows)
                columns = "|c" * len(rows[0])
                return f"\\begin{{tabular}}{{{columns}|}}\n\\hline\n{body}\\end{{tabular}}\n\n"
            case Calculation():
                return self._calculation(block)

    def _calculation(self, calculation: Calculation) -> str:
        """An `align*` if it fits. Otherwise a paragraph for each line, since those can break."""
        first = latex(calculation.first, self._context)
        lines = [(self._line(line), line.reason) for line in calculation.lines]
        if fits_beside(calculation, with_first=True):
            rows = (
                f"&{line}" + (f" && \\text{{{self.words(reason)}}}" if reason else "")
                for line, reason in lines
            )
            body = " \\\\\n".join(rows)
            return f"\\vspace{{-1.5em}}\\begin{{align*}}\n{first} {body}\n\\end{{align*}}\n"
        paragraphs = [f"\\quad$\\displaystyle {first}$"]
        for line, reason in lines:
            beside = f"{_BELOW}{{\\small\\itshape {self.words(reason)}}}" if reason else ""
            paragraphs.append(f"$\\displaystyle {{}}{line}${beside}")
        body = "\n\n".join(paragraphs)
        return f"\\begin{{proofpart}}\n{body}\n\\end{{proofpart}}\n\n"

    def _line(self, line: CalculationLine) -> str:
        modulus = f" \\;[{latex(line.modulus, self._context)}]" if line.modulus else ""
        return f"{_symbol(line.sign)} {latex(line.term, self._context)}{modulus}"
