"""The layout of one line of a calculation, which starts with its relation."""

from beginnerside.terms.boxes import Box, Fenced, Row, Space
from beginnerside.terms.typesetting import Context, infix_boxes, typeset
from beginnerside.tutor.writeup.document import CalculationLine


def line_layout(line: CalculationLine, context: Context) -> Box:
    items = [*infix_boxes(line.relation)[1:], typeset(line.term, context)]
    if line.modulus:
        items += [Space(0.4), Fenced("[", typeset(line.modulus, context), "]")]
    return Row(tuple(items))
