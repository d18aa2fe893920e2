"""Telling the moves that leave several goals: inductions, cases, claims and parts."""

from beginnerside.i18n import _
from beginnerside.terms.tree import Name, Number, Op, Term
from beginnerside.terms.variables import alike, free_names
from beginnerside.tutor.writeup import splits, tables
from beginnerside.tutor.writeup.advancing import learn
from beginnerside.tutor.writeup.closing import is_worth_saying
from beginnerside.tutor.writeup.narrator import Narrator
from beginnerside.tutor.writeup.on_paper import FALSE
from beginnerside.tutor.writeup.tree import Node
from beginnerside.tutor.writeup.wording import (
    clause,
    clauses,
    let,
    listed,
    phrase,
    that,
    that_clause,
    there_is,
)


def tell_split(narrator: Narrator, node: Node) -> Node | None:
    """Tell the move and its branches. Returns the goal that goes on after them, if one does."""
    if induction := splits.induction_of(node):
        _induction(narrator, node, induction)
    elif claim := splits.claim_of(node):
        return _claim(narrator, node, *claim)
    elif all(map(node.brings_nothing_to, node.children)) and not splits.split_variable(node):
        return _parts(narrator, node)
    elif rest := _after_conditions(node):
        return _conditions(narrator, node, rest)
    elif not ((study := tables.study_of(node)) and _table(narrator, node, study)):
        cases = [child for child in node.children if not _is_void(node, child)]
        cases = cases if cases[1:] else node.children
        _open_cases(narrator, node, len(cases))
        _cases(narrator, node, cases)
    return None


def _is_void(node: Node, case: Node) -> bool:
    """The end of a list of values is a case for Coq alone."""
    return case.is_finished and [local.type for local in node.new_facts(case)] == [FALSE]


def _induction(narrator: Narrator, node: Node, induction: splits.Induction) -> None:
    page, name = narrator.page, Name(induction.variable)
    narrator.reasons.induction_hypotheses += induction.hypotheses
    variable = splits.split_variable(node)
    about = [f.type for f in node.facts if variable and variable.name in free_names(f.type)]
    statement = node.conclusion
    for fact in reversed(about):
        statement = Op("->", (fact, statement))
    if induction.is_on_numbers:
        template = _("We show by induction on {name} {that}.")
    else:
        template = _("We show by induction on the structure of {name} {that}.")
    page.say(node.sources, template, name=name, that=that(statement))
    for child in node.children:
        value = splits.value_in(child, node, variable) if variable else None
        is_base = child is node.children[0]
        if induction.is_on_numbers:
            heading = phrase(_("Base case.") if is_base else _("Inductive step."))
        else:
            heading = phrase(_("Case of {value}."), value=value) if value else (_("A case."),)
        with page.part(heading, node.sources):
            if variable and induction.is_on_numbers and is_base:
                page.say(node.sources, _("Take {values}."), values=Op("=", (name, Number(0))))
            kept = node.objects - {induction.variable}
            if objects := [o for o in child.goal.hypotheses if o.name in child.objects - kept]:
                page.write(let(objects), node.sources)
            fresh = [f.type for f in child.facts if f.name not in node.goal.by_name]
            changed = [f.type for f in node.new_facts(child) if f.type not in fresh]
            narrator.assume(fresh, node.sources)
            narrator.assume(changed, node.sources)
            narrator.aim = None
            narrator.announce(child, node.sources)
            narrator.tell(child)
    if node.is_finished:
        template = _("By induction, the statement holds for every {name}.")
        if not variable:
            template = _("By induction, {clause}.")
        page.say(node.sources, template, name=name, clause=clause(statement))


def _claim(narrator: Narrator, node: Node, claim: Node, rest: Node) -> Node:
    page = narrator.page
    if narrator.reasons.is_evident(claim):
        said = that_clause(clause(claim.conclusion))
        page.say(node.sources + claim.all_sources, _("Note {that}{why}."), that=said, why=())
        return rest
    page.end_paragraph()
    template = _("Next we show {that}.") if page.has_claim else _("We first show {that}.")
    page.say(node.sources, template, that=that(claim.conclusion))
    page.has_claim = False
    narrator.aim = claim.conclusion
    narrator.tell(claim)
    page.has_claim = True
    page.end_paragraph()
    is_next = rest.children and not (narrator.is_direct(rest) or splits.claim_of(rest))
    if is_next and rest.conclusion != FALSE:
        page.say(node.sources, _("We now show {that}."), that=that(rest.conclusion))
    narrator.aim = rest.conclusion
    return rest


def _parts(narrator: Narrator, node: Node) -> Node | None:
    """Several things to show, under the same hypotheses."""
    page, reasons = narrator.page, narrator.reasons
    evident = [child for child in node.children if narrator.reasons.is_evident(child)]
    others = [child for child in node.children if child not in evident]
    sources = node.sources + tuple(span for child in evident for span in child.all_sources)
    why = narrator.reason(reasons.notable(node))
    is_equivalence = isinstance(node.conclusion, Op) and node.conclusion.symbol == "<->"
    if is_equivalence and node.tactic == "split":
        page.say(sources, _("We show each implication in turn."))
        headings = (_("Direct implication."), _("Converse."))
        for heading, child in zip(headings, node.children, strict=False):
            with page.part((heading,), node.sources):
                narrator.aim = None
                narrator.announce(child, node.sources)
                narrator.tell(child)
        return None
    given, wanted = (
        list(dict.fromkeys(c.conclusion for c in group)) for group in (evident, others)
    )
    given = list(filter(is_worth_saying, given))
    if given and others and all(narrator.reasons.is_computed(child) for child in evident):
        page.say(sources, _("Computing shows {that}."), that=that(*given))
        given = []
    if not others:
        template = _("Since {facts}, we get {that}{why}.") if given else _("Note {that}{why}.")
        page.say(
            sources,
            template,
            facts=clauses(*given) if given else (),
            that=that(node.conclusion),
            why=why,
        )
        return None
    if given:
        template = _("Since {facts}, it suffices to show {that}{why}.")
        page.say(sources, template, facts=clauses(*given), that=that(*wanted), why=why)
    elif (
        node.tactic != "split"
        or len(others) == 1
        or not (narrator.aim and alike(narrator.aim, node.conclusion))
    ):
        narrator.suffices(sources, wanted, why)
    else:
        page.fold(sources)
    narrator.aim = others[0].conclusion
    if len(others) == 1:
        return others[0]
    for number, child in enumerate(others, 1):
        with page.part((f"({number})",), node.sources):
            narrator.aim = None
            narrator.announce(child, node.sources)
            narrator.tell(child)
    return None


def _after_conditions(node: Node) -> Node | None:
    """The one goal that gains a fact, where the others are the conditions for it."""
    gaining = [child for child in node.children if not node.brings_nothing_to(child)]
    is_single = len(gaining) == 1 and alike(gaining[0].conclusion, node.conclusion)
    is_case = any(alike(c.conclusion, node.conclusion) for c in node.children if c not in gaining)
    return gaining[0] if is_single and not is_case and not splits.split_variable(node) else None


def _conditions(narrator: Narrator, node: Node, rest: Node) -> Node:
    conditions = [child for child in node.children if child is not rest]
    for condition in conditions:
        if narrator.reasons.is_evident(condition):
            narrator.page.fold(condition.all_sources)
        else:
            narrator.aim = None
            narrator.announce(condition, node.sources)
            narrator.tell(condition)
    learn(narrator, node, rest, [condition.conclusion for condition in conditions])
    return rest


def _cases(narrator: Narrator, node: Node, cases: list[Node]) -> None:
    page, variable = narrator.page, splits.split_variable(node)
    outer = narrator.case_numbers
    for at, child in enumerate(cases, 1):
        narrator.case_numbers = (*outer, str(at))
        number = ".".join(narrator.case_numbers)
        if variable and variable.name in child.objects:
            splits.prime_reused(child, variable.name)
        facts = [local.type for local in node.new_facts(child)]
        objects = node.new_objects(child)
        value = splits.value_in(child, node, variable) if variable else None
        if variable and value:
            condition: list[Term] = [Op("=", (Name(variable.name), value))]
            facts = [fact for fact in facts if fact not in condition]
        elif equation := splits.term_case(child, node):
            condition = [equation]
            facts = [f.type for f in node.new_facts(child) if f.name not in node.goal.by_name]
            facts = [fact for fact in facts if fact != equation]
        else:
            condition, facts = facts, []
        heading = phrase(_("Case {number}."), number=number)
        if condition:
            said = there_is(objects, condition) if objects else clauses(*condition)
            heading = phrase(_("Case {number}: {clause}."), number=number, clause=said)
        with page.part(heading, node.sources):
            if objects and not condition:
                page.write(let(objects), node.sources)
            if facts:
                page.say(
                    node.sources,
                    _("We then have {facts}{why}."),
                    facts=listed([(f,) for f in facts]),
                    why=(),
                )
                page.last_fact = facts[-1] if facts[-1] != FALSE else None
            narrator.aim = node.conclusion
            narrator.announce(child, node.sources)
            narrator.tell(child)
    narrator.case_numbers = outer


def _open_cases(narrator: Narrator, node: Node, count: int) -> None:
    words = {2: _("two"), 3: _("three"), 4: _("four")}.get(count, str(count))
    cited = narrator.reasons.notable(node)
    is_news = len(cited) == 1 and cited[0].says != narrator.page.last_fact
    if is_news and cited[0].is_local and isinstance(cited[0].says, Op):
        template = _("Since {facts}, there are {count} cases.")
        narrator.page.say(node.sources, template, facts=clause(cited[0].says), count=words)
    else:
        why = narrator.reason([each for each in cited if each.says != narrator.page.last_fact])
        narrator.page.say(node.sources, _("There are {count} cases{why}."), count=words, why=why)


def _table(narrator: Narrator, node: Node, study: tables.Study) -> bool:
    """False if the cases are to be told one by one, and are not those of a remainder."""
    page, numbers = narrator.page, narrator.reasons.numbers
    inner = tables.inner_study(study) if study.is_of_remainders else None
    studies = [study, inner] if inner else [study]
    deciding = tables.decided_by(node, *studies)
    shown = tables.quantities(deciding, *studies)
    if not (deciding and all(case.is_finished for case in study.cases.values())):
        if study.is_of_remainders:
            page.fold(tuple(span for other in study.others for span in other.all_sources))
            page.say(node.sources, _("We go through the values of {term}."), term=study.term)
            _cases(narrator, node, list(study.cases.values()))
        return study.is_of_remainders
    if inner:
        template = _("We tabulate {quantity}, with {rows} in rows and {columns} in columns.")
        for quantity in shown:
            page.say(node.sources, template, quantity=quantity, rows=study.term, columns=inner.term)
            page.show(tables.two_way(node, study, inner, quantity, numbers))
    else:
        _open_table(narrator, node, study)
        for table in tables.one_way(node, study, shown, numbers):
            page.show(table)
    # The list of values that the table goes through needs no repeating.
    facts = [f for f in deciding if f is not node.conclusion and tables.quantities([f], *studies)]
    if facts and node.conclusion == FALSE:
        template = _("In none of these cases is it true that {facts}.")
    elif facts:
        template = _("In each of these cases where {facts}, we do find {that}.")
    else:
        template = _("In each of these cases, we do find {that}.")
    given = clauses(*facts) if facts else ()
    page.say(node.all_sources, template, facts=given, that=that(node.conclusion))
    for other in [] if study.is_of_remainders else study.others:
        page.end_paragraph()
        if other.tactic == "in_range" and not other.children:
            bounds = Op("<= <=", (Number(min(study.cases)), study.term, Number(max(study.cases))))
            template = _("There is no other value, since {bounds}{why}.")
            why = narrator.reason(narrator.reasons.notable(other))
            page.say(other.sources, template, bounds=bounds, why=why)
            continue
        page.say(node.sources, _("There remain the other values."))
        narrator.bring_in(node, other)
        narrator.aim = node.conclusion
        narrator.tell(other)
    return True


def _open_table(narrator: Narrator, node: Node, study: tables.Study) -> None:
    low, high = min(study.cases), max(study.cases)
    if study.is_of_remainders:
        template = _("The remainder {term} lies between {low} and {high}, so we draw up a table.")
    elif study.others and high - low + 1 == len(study.cases):
        template = _("We draw up a table for {term} from {low} to {high}.")
    else:
        template = _("We draw up a table of the possible values of {term}.")
    narrator.page.say(node.sources, template, term=study.term, low=Number(low), high=Number(high))
