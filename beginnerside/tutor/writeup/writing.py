"""From a script to its write-up."""

from beginnerside.i18n import _
from beginnerside.terms.tree import App, Binder, Name, Term
from beginnerside.tutor.session import Session
from beginnerside.tutor.writeup.document import Words, Writeup
from beginnerside.tutor.writeup.narrator import Narrator
from beginnerside.tutor.writeup.notation import in_class_notation
from beginnerside.tutor.writeup.numbers import Numbers
from beginnerside.tutor.writeup.reasons import Reasons
from beginnerside.tutor.writeup.replay import proof_tree
from beginnerside.tutor.writeup.telling import tell_next
from beginnerside.tutor.writeup.tree import Node
from beginnerside.tutor.writeup.wording import capitalised, clause, let, phrase, that


def write_up(session: Session, script: str, title: str) -> Writeup | None:
    """What Coq accepts of the script, in the session's frame. None if no proof is open there.

    The session is left anywhere. Raises `Halted`.
    """
    tree = proof_tree(session, script)
    if tree is None:
        return None
    root = tree.root
    narrator = Narrator(Reasons(tree.lemmas, Numbers(session), set(_types(root))), tell_next)
    narrator.aim = root.conclusion
    statement = _statement(root)
    narrator.tell(root)
    blocks = tuple(narrator.page.blocks)
    return in_class_notation(Writeup(title, statement, blocks, root.is_finished, _types(root)))


def _statement(root: Node) -> Words:
    objects = [local for local in root.goal.hypotheses if local.name in root.objects]
    sentences = [let(objects)] if objects else []
    if facts := [local.type for local in root.facts]:
        sentences.append(phrase(_("Assume {that}."), that=that(*facts)))
    match root.conclusion:
        case App(Name("findall"), (Binder("fun", name, _type, body),)):
            template = _("Find all the values of {name} such that {clause}.")
            sentences.append(phrase(template, name=Name(name), clause=clause(body)))
        case conclusion:
            said = clause(conclusion)
            needs_opening = sentences and not (isinstance(said[0], str) and len(said[0]) > 1)
            template = _("Then {clause}.") if needs_opening else "{clause}."
            sentences.append(capitalised(phrase(template, clause=said)))
    return tuple(word for sentence in sentences for word in (" ", *sentence))[1:]


def _types(root: Node) -> dict[str, Term | None]:
    found: dict[str, Term | None] = {}
    for node in root.descendants():
        for name in node.objects:
            kind = node.goal.by_name[name].type
            found[name] = kind if found.get(name, kind) == kind else None
    return found
