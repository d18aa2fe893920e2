"""The idea behind a step, as a teacher would say it: in mathematics, and with no witness."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from beginnerside.i18n import N_
from beginnerside.prover.protocol import Goal
from beginnerside.source.tokens import CLOSING, outside_brackets, tokens, words
from beginnerside.terms.parsing import parse
from beginnerside.terms.tree import Binder, Name, Op, Path, Term, walk
from beginnerside.terms.variables import alike, free_names
from beginnerside.tutor.coaching.routes.outlines import FALSE, parsed, plain
from beginnerside.tutor.coaching.routes.phrasing import Phrasing
from beginnerside.tutor.coaching.routes.quotations import formula, quotation
from beginnerside.tutor.coaching.routes.tactic_text import cut_at, head_of

_MOST_INTRODUCED = 20


class _Step(NamedTuple):
    argument: str
    """What follows the tactic's name, up to any `in`, `as`, `at` or `by`."""
    target: str
    """The fact that it acts on, if it is not the conclusion."""
    tactic: str
    left: Sequence[Goal]
    following: str


class Wording(Phrasing):
    """Words the steps from one goal, in one language. Its ideas hold `quotations`."""

    def idea(self, tactic: str, left: Sequence[Goal], following: str = "") -> str:
        """For a tactic that leaves these goals, and that `following` goes on from."""
        tactic = cut_at(tactic.removeprefix("repeat ").removeprefix("now "), ";")[0]
        head = head_of(tactic)
        argument = cut_at(tactic.removeprefix(head), "in", "as", "at", "by")[0]
        named = words(cut_at(cut_at(tactic, "by")[0], "in")[1])[1:2]
        target = named[0] if named and named[0] in self._locals else ""
        step = _Step(argument, target, tactic, left, following)
        if head in _PLAIN:
            return self._say(_PLAIN[head])
        return _WORDINGS.get(head, Wording._other)(self, step) or self._other(step)

    def _subject(self, step: _Step) -> str:
        return next((t.text for t in tokens(step.argument) if t.kind == "name"), "")

    def _introduce(self, step: _Step) -> str:
        patterns = [it for it in outside_brackets(tokens(step.argument)) if it.text not in CLOSING]
        count = len(patterns) or (1 if head_of(step.tactic) == "intro" else _MOST_INTRODUCED)
        names = {at: it.text for at, it in enumerate(patterns) if it.kind == "name"}
        objects, facts, term, path = [], [], self._conclusion, Path()
        for at in range(count):
            if isinstance(term, Binder) and term.kind == "forall":
                objects.append(names.get(at, term.name))
                term, path = term.body, (*path, 0)
            elif isinstance(term, Op) and term.symbol == "->":
                facts.append(quotation("", (*path, 0), objects))
                term, path = term.operands[1], (*path, 1)
            else:
                break
        if not objects and not facts:
            return self._say(N_("Start by assuming what the statement takes for granted."))
        said = []
        if objects:
            listed = self._listed([f"[{name}]" for name in objects])
            said.append(self._say(N_("Let {names} be arbitrary."), names=listed))
        if facts:
            is_absurd = term == FALSE
            message = (
                N_("Suppose {facts}, and look for a contradiction.")
                if is_absurd
                else N_("Suppose {facts}.")
            )
            said.append(self._say(message, facts=self._listed(facts)))
        return " ".join(said)

    def _apply(self, step: _Step) -> str:
        name = self._subject(step)
        if name not in self._locals:
            result = self._result(name) or f"[{name}]."
            if step.target:
                message = N_("Draw a consequence from {fact} with a known result: {result}")
                return self._say(message, fact=self._fact(step.target), result=result)
            if step.left:
                message = N_("Work backwards from the goal with a known result: {result}")
                return self._say(message, result=result)
            return self._say(N_("The goal is a case of a known result: {result}"), result=result)
        fact, statement = self._fact(name), self._locals[name]
        if step.target:
            message = N_("Draw a consequence from {fact} with {other}.")
            return self._say(message, fact=self._fact(step.target), other=fact)
        if not step.left:
            is_same = alike(statement, self._conclusion)
            message = (
                N_("You already know this: it is {fact}.")
                if is_same
                else N_("This follows at once from {fact}.")
            )
            return self._say(message, fact=fact)
        if self._conclusion == FALSE:
            return self._say(N_("Contradict {fact}: prove what it denies."), fact=fact)
        message = N_("The goal is the conclusion of {fact}: it is enough to prove its conditions.")
        return self._say(message, fact=fact)

    def _take_apart(self, step: _Step) -> str:
        name, has_cases = self._subject(step), len(step.left) > 1
        statement = self._locals.get(name)
        if statement is not None and words(step.argument) == [name]:
            return self._take_local_apart(name, statement, has_cases)
        if statement is not None and self._is_fact(name):
            message = N_("Use {fact} in a well-chosen case, and see what it gives.")
            return self._say(message, fact=self._fact(name))
        cited = self._cited(f"by {name}") and self._result(name)
        if cited and has_cases:
            return self._say(
                N_("Separate the cases that a known result gives: {result}"), result=cited
            )
        if cited:
            return self._say(N_("Name what a known result provides: {result}"), result=cited)
        message = N_("Separate the cases, according to the value of {term}.")
        return self._say(message, term=_written(step.argument)) if has_cases else ""

    def _take_local_apart(self, name: str, statement: Term, has_cases: bool) -> str:
        if statement == Name("nat"):
            message = N_("Separate two cases: {name} is zero, or it is a successor.")
            return self._say(message, name=f"[{name}]")
        if not self._is_fact(name):
            message = N_("Separate the cases, according to the value of {term}.")
            return self._say(message, term=f"[{name}]")
        fields = {"fact": self._fact(name), "a": quotation(name, (0,)), "b": quotation(name, (1,))}
        if has_cases:
            return self._say(N_("Argue by cases: {fact} leaves several possibilities."), **fields)
        match statement:
            case Op("|"):
                message = N_("By {fact}, {b} is a multiple of {a}: give the quotient a name.")
            case Op("≡"):
                message = N_("By {fact}, a difference is a multiple: give the quotient a name.")
            case Binder("exists"):
                message = N_("By {fact}, some object has a certain property: give it a name.")
            case Name("False"):
                message = N_("This case cannot arise: {fact} is absurd.")
            case _:
                message = N_("There are several facts in {fact}: take them separately.")
        return self._say(message, **fields)

    def _induct(self, step: _Step) -> str:
        name = self._subject(step)
        if self._locals.get(name, Name("nat")) == Name("nat"):
            message = N_("Argue by induction on {name}: the base case, then the inductive step.")
        else:
            message = N_("Argue by induction on the way {name} is built.")
        return self._say(message, name=f"[{name}]")

    def _generalise(self, step: _Step) -> str:
        names = [name for name in words(step.argument) if name in self._locals]
        if objects := [f"[{name}]" for name in names if not self._is_fact(name)]:
            message = N_(
                "Prove the statement for every {names} at once, rather than for a fixed one."
            )
            return self._say(message, names=self._listed(objects))
        facts = [self._fact(name) for name in names]
        message = N_("Make {fact} a condition of the goal again.")
        return self._say(message, fact=self._listed(facts)) if facts else ""

    def _split(self, step: _Step) -> str:
        match self._conclusion:
            case Op("<->"):
                return self._say(N_("An equivalence is two implications: prove each in turn."))
            case Op(symbol) if " " in symbol:
                return self._say(N_("There are two inequalities here: prove each in turn."))
        return (
            self._say(N_("The goal has several parts: prove each in turn."))
            if step.left[1:]
            else ""
        )

    def _choose(self, step: _Step) -> str:
        if not (isinstance(self._conclusion, Op) and self._conclusion.symbol == "\\/"):
            return self._say(N_("One of the alternatives is enough: choose the one that holds."))
        part = quotation("", (int(head_of(step.tactic) == "right"),))
        return self._say(N_("One of the alternatives is enough: here, aim for {part}."), part=part)

    def _witness(self, step: _Step) -> str:
        fields = {"a": quotation("", (0,)), "b": quotation("", (1,)), "n": quotation("", (2,))}
        match self._conclusion:
            case Op("|"):
                message = N_("On paper, write {b} as a multiple of {a}: you need the factor.")
            case Op("≡"):
                message = N_(
                    "On paper, write {a} minus {b} as a multiple of {n}: you need the factor."
                )
            case Binder(name=name):
                fields["name"] = f"[{name}]"
                message = N_(
                    "One example is enough: find, on paper first, a value of {name} that works."
                )
            case _ if step.argument.startswith("["):
                message = N_("Find all the solutions on paper first, and announce their list.")
            case _:
                message = N_("One example is enough: find one on paper first.")
        return self._say(message, **fields)

    def _rewrite(self, step: _Step) -> str:
        name, part = self._subject(step), self._changed(step.target, step.left)
        is_reversed = step.argument.startswith("<-")
        if name not in self._locals:
            message = (
                N_("Transform {part} with a known result, read from right to left: {result}")
                if is_reversed
                else N_("Transform {part} with a known result: {result}")
            )
            return self._say(message, part=part, result=self._result(name) or f"[{name}].")
        statement = self._locals[name]
        if not (isinstance(statement, Op) and statement.symbol == "="):
            return self._say(N_("Transform {part} with {fact}."), part=part, fact=self._fact(name))
        return self._say(
            N_("By {fact}, {old} equals {new}: substitute this in {target}."),
            fact=self._fact(name),
            old=quotation(name, (int(is_reversed),)),
            new=quotation(name, (int(not is_reversed),)),
            target=self._target(step.target),
        )

    def _replace(self, step: _Step) -> str:
        old = plain(parse(cut_at(step.argument, "with")[0]))
        whole = self._locals[step.target] if step.target else self._conclusion
        path = next((path for path, term in walk(whole) if alike(term, old)), None)
        part = (
            self._changed(step.target, step.left) if path is None else quotation(step.target, path)
        )
        if cited := self._cited(cut_at(step.following, "in")[0]):
            message = N_("Write {part} in another form, so as to use {means}")
            return self._say(message, part=part, means=cited)
        return self._say(N_("Write {part} in another form, nearer to what you know."), part=part)

    def _calculate(self, step: _Step) -> str:
        if cited := self._cited(cut_at(step.tactic, "by")[1]):
            return self._say(
                N_("Write the next line of the calculation, using {means}"), means=cited
            )
        if step.argument.startswith(("≡", "==")):
            return self._say(N_("Go on with the calculation: use simpler congruent numbers."))
        return self._say(N_("Write the next line of the calculation: it only takes some algebra."))

    def _substitute(self, step: _Step) -> str:
        if name := self._subject(step):
            message = N_("You know what {name} equals: put that in its place everywhere.")
            return self._say(message, name=f"[{name}]")
        return self._say(N_("Use the equalities that you know to get rid of some variables."))

    def _claim(self, step: _Step) -> str:
        added = (
            local.type
            for goal in step.left
            for local in parsed(goal).hypotheses
            if local.name not in self._locals
        )
        if (claim := next(added, None)) is None:
            return ""
        is_enough = head_of(step.tactic) == "enough"
        message = (
            N_("It would be enough to know {claim}.")
            if is_enough
            else N_("First establish an intermediate fact: {claim}.")
        )
        return self._say(message, claim=formula(claim))

    def _compare(self, step: _Step) -> str:
        sides = self._conclusion.children
        if len(sides) == 2 and alike(*sides):
            return self._say(N_("The two sides are the same: there is nothing more to do."))
        return self._say(N_("A direct computation is enough to check this."))

    def _compute(self, step: _Step) -> str:
        target = self._target(step.target)
        return self._say(N_("Work out what can be computed in {target}."), target=target)

    def _unfold(self, step: _Step) -> str:
        name = self._subject(step)
        if name == "not":
            return self._say(N_("To deny a statement is to say that it leads to a contradiction."))
        if name == "congruent":
            return self._say(N_("Go back to the definition: a congruence is a divisibility."))
        return self._say(N_("Go back to the definition of {name}."), name=f"[{name}]")

    def _swap(self, step: _Step) -> str:
        target = self._target(step.target)
        return self._say(N_("Read {target} the other way round."), target=target)

    def _discriminate(self, step: _Step) -> str:
        if (name := self._subject(step)) in self._locals:
            message = N_("This case cannot arise: {fact} equates two different values.")
            return self._say(message, fact=self._fact(name))
        if self._conclusion != FALSE and free_names(self._conclusion).isdisjoint(self._locals):
            return self._say(N_("A direct computation is enough to check this."))
        return self._say(N_("Once it is worked out, one of the equalities here is plainly false."))

    def _study(self, step: _Step) -> str:
        term = _written(cut_at(step.argument, "between")[0])
        return self._say(
            N_("Only a few values of {term} are possible: go through them in a table."), term=term
        )

    def _specialise(self, step: _Step) -> str:
        cited = self._cited(step.tactic)
        return cited and self._say(N_("Write down a well-chosen case of {means}"), means=cited)

    def _forget(self, step: _Step) -> str:
        names = [f"[{name}]" for name in words(step.argument) if name in self._locals]
        message = N_("Set {names} aside: the argument is simpler without.")
        return self._say(message, names=self._listed(names)) if names else ""

    def _other(self, step: _Step) -> str:
        if cited := self._cited(step.tactic):
            return self._say(N_("Now is the time to use {means}"), means=cited)
        if not step.left:
            return self._say(N_("This can be settled in one step, from what you already have."))
        if len(step.left) > 1:
            return self._say(N_("Break the goal into several simpler ones."))
        return self._say(
            N_("Put {part} in a more convenient form."), part=self._changed(step.target, step.left)
        )


def _written(term: str) -> str:
    return formula(parse(term))


def _each(
    heads: str, wording: Callable[[Wording, _Step], str]
) -> dict[str, Callable[[Wording, _Step], str]]:
    return dict.fromkeys(heads.split(), wording)


_WORDINGS = {
    **_each("intro intros", Wording._introduce),
    **_each("apply eapply exact refine", Wording._apply),
    **_each("destruct case elim inversion", Wording._take_apart),
    **_each("induction", Wording._induct),
    **_each("revert generalize", Wording._generalise),
    **_each("split constructor", Wording._split),
    **_each("left right", Wording._choose),
    **_each("exists", Wording._witness),
    **_each("rewrite", Wording._rewrite),
    **_each("replace change", Wording._replace),
    **_each("calc chain", Wording._calculate),
    **_each("subst", Wording._substitute),
    **_each("assert enough", Wording._claim),
    **_each("reflexivity", Wording._compare),
    **_each("simpl cbn cbv compute vm_compute", Wording._compute),
    **_each("unfold", Wording._unfold),
    **_each("symmetry", Wording._swap),
    **_each("discriminate", Wording._discriminate),
    **_each("study", Wording._study),
    **_each("specialize pose", Wording._specialise),
    **_each("clear", Wording._forget),
}
_PLAIN = {
    **dict.fromkeys(
        ("assumption", "eassumption"), N_("You already know this: look among your hypotheses.")
    ),
    **dict.fromkeys(
        ("ring", "field"), N_("What is left is algebra: once expanded, the two sides are equal.")
    ),
    **dict.fromkeys(
        ("lia", "nia", "lra"),
        N_("What is left is routine arithmetic, from the facts that you have."),
    ),
    **dict.fromkeys(
        ("tauto", "intuition"), N_("What is left is pure logic, with nothing to calculate.")
    ),
    "numbers": N_("Only numbers are compared here: a direct computation settles it."),
    "in_range": N_("This last case cannot arise: the value is known to lie within the bounds."),
    "ring_simplify": N_("Expand, and collect like terms."),
    "contradiction": N_("This case cannot arise: your hypotheses cannot all be true."),
    "exfalso": N_("Rather than prove the goal, show that this case cannot arise."),
    "f_equal": N_("The two sides have the same form: compare only the parts that differ."),
    "transitivity": N_("Go through a middle term, and compare each side with it."),
    "injection": N_("Two equal values that are built in the same way have equal parts."),
}
