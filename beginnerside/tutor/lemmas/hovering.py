"""What a name says, for the student who points at it. Code is between `backticks`."""

from beginnerside.course.model import Task
from beginnerside.i18n import pick
from beginnerside.prover.protocol import Goals
from beginnerside.source.tokens import tokens
from beginnerside.terms.hypotheses import by_name
from beginnerside.tutor.lemmas.cards import card_named
from beginnerside.tutor.session import Session

_LONGEST = 600


def name_at(line: str, position: int) -> str | None:
    """The name that has this character, outside comments."""
    token = next((token for token in tokens(line) if token.end > position), None)
    return token.text if token and token.start <= position and token.kind == "name" else None


def described(name: str, task: Task | None, goals: Goals | None) -> str | None:
    """A fact of the present goal, or a lemma or tactic of the course."""
    if goals and goals.focused and (fact := by_name(goals.focused[0]).get(name)):
        return _code(f"{name} {fact.sign} {fact.body}")
    if (card := card_named(task, name)) and (card.description or card.code != name):
        return f"{_code(card.code)}\n{pick(card.description)}".strip()
    return None


def described_by_coq(session: Session, name: str) -> str | None:
    """Its statement or type, if the name is known here and the rules let it be used."""
    response = session.query(f"Check @{name}.")
    if response.error or not response.messages:
        return None
    return _code(response.messages[-1].text.removeprefix("@"))


def _code(text: str) -> str:
    line = " ".join(text.split())
    return f"`{line[:_LONGEST]}{'…' * (len(line) > _LONGEST)}`"
