"""How Coq's answers look, in the Messages tab and in the console."""

import html
import re

from beginnerside.i18n import _, ngettext
from beginnerside.terms.answers import with_short_margins
from beginnerside.tutor.lemmas.search import result_name
from beginnerside.tutor.paging import Page
from beginnerside.ui import theme

_CODE = re.compile(r"`([^`]+)`")


def code_family() -> str:
    families = ", ".join(f"'{family}'" for family in theme.code_font().families())
    return f"font-family: {families};"


def _code_style() -> str:
    return f"{code_family()} white-space: pre-wrap;"


def prose_html(text: str) -> str:
    """Escaped, with what stands between `backticks` shown as code."""
    opening = f'<span style="{_code_style()} color: {theme.colours().tactic};">'
    marked = _CODE.sub(lambda code: f"{opening}{code[1]}</span>", html.escape(text))
    return marked.replace("\n", "<br>")


def page_html(page: Page, *, is_search: bool) -> str:
    colours, style, paragraphs = theme.colours(), _code_style(), []
    for message in page:
        text = with_short_margins(message.text.strip("\n"))
        name = (is_search and result_name(text)) or ""
        body = html.escape(text[len(name) :])
        if name:
            body = f'<b style="color: {colours.accent};">{html.escape(name)}</b>{body}'
        elif message.level == "warning":
            body = f'<b style="color: {colours.note};">{_("Warning:")}</b> {body}'
        paragraphs.append(f'<p style="{style} margin: 0 0 4px 0;">{body}</p>')
    return "".join(paragraphs)


def hidden_note(count: int) -> str:
    return ngettext(
        "{count} result is hidden: it is not on the course's list.",
        "{count} results are hidden: they are not on the course's list.",
        count,
    ).format(count=count)


def no_result_note() -> str:
    return _("Search has nothing to show.")
