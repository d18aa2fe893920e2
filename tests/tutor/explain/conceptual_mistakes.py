"""Conceptual mistakes with the gist of what each should be told.

The causes of `FIRST` and `SECOND` were model-labelled before those sets were first run.
"""

from typing import NamedTuple

TEACHER = """Require Import Arith ZArith Lia.
Definition double (n : nat) := 2 * n.
Definition pair (n : nat) := exists k, n = 2 * k.
Definition carre (x : Z) := (x * x)%Z.
Fixpoint somme (n : nat) := match n with 0 => 0 | S m => somme m + S m end.
Fixpoint ajoute (n a : nat) := match n with 0 => a | S m => ajoute m (S a) end.
"""
NAT = "From Beginnerside Require Import WS_Helper.\n"
INT = "From Beginnerside Require Import DivPrelude.\n"


class Mistake(NamedTuple):
    """`where` is an exercise of the built-in course, or a file's text up to its proof."""

    where: str
    script: str
    gist: str
    """Pieces of the explanation, separated by ` … `."""
    cause: str = ""


def goal(prelude, statement):
    return f"{prelude}Lemma exercise {statement}.\n"


FIRST = [
    Mistake(
        "keep_first",
        "exact hP.",
        "Nothing is called `hP` yet … introduce",
        "nothing is introduced yet",
    ),
    Mistake(
        "implication_chain", "intros hPQ hQR hP. exact hQR.", "`apply hQR.`", "exact for apply"
    ),
    Mistake(
        "implication_chain",
        "intros hPQ hQR hP. apply hPQ.",
        "conclusion is not the goal … `apply hPQ in hP.`",
        "it concludes Q, not R",
    ),
    Mistake(
        "and_swap",
        "intros h. destruct h as [hP hQ]. split. - exact h.",
        "no longer there … `destruct h as [hP hQ]`",
        "h was used up",
    ),
    Mistake(
        "pick_a_side",
        "intros h. destruct h as [hP hQ]. exact hQ.",
        "`right. exact hQ.`",
        "right is missing",
    ),
    Mistake(
        "pick_a_side",
        "intros h. destruct h as [hP hQ]. left. assumption.",
        "is false … `left`",
        "wrong side",
    ),
    Mistake(
        "or_swap",
        "intros h. destruct h as [hP | hQ]. - right. exact hP. - left. exact hP.",
        "another case",
        "hP is in the other case",
    ),
    Mistake(
        "by_elimination",
        "intros h hnP. destruct h as [hP | hQ]. - apply hnP.",
        "`exfalso. apply hnP.`",
        "exfalso is missing",
    ),
    Mistake(
        "square_of_sum",
        "intros a b s p hs hp. rewrite <- hs. exact hp.",
        "swapped … `symmetry. exact hp.`",
        "sides swapped",
    ),
    Mistake(
        "substitute", "intros a b ha hb. reflexivity.", "needs `ha`, `hb`", "the facts are not used"
    ),
    Mistake(
        "not_a_solution",
        "intros n h hn. discriminate h.",
        "`rewrite hn in h. discriminate h.`",
        "hn must be rewritten in h",
    ),
    Mistake(
        "not_a_solution",
        "intros n h hn. rewrite hn.",
        "in the fact `h` … `rewrite hn in h.`",
        "n is in h, not in the goal",
    ),
    Mistake(
        "two_squares", "exists 4. exists 6. reflexivity.", "is false … `exists 6`", "wrong witness"
    ),
    Mistake(
        "reorder", "rewrite (mul_comm b a).", "other direction", "arguments in the wrong order"
    ),
    Mistake(
        "expand", "rewrite mul_add_distr_r. rewrite mul_1_r.", "twin lemma, `mul_1_l`", "twin lemma"
    ),
    Mistake(
        "even_plus_even",
        "intros ha hb. rewrite ha.",
        "not an equality … `destruct ha as [k hk]. rewrite hk.`",
        "the equality is under exists",
    ),
    Mistake(
        "even_plus_even",
        "intros [i hi] [j hj]. rewrite hi, hj. exists (i + j). reflexivity.",
        "only computes … mul_add_distr_l",
        "distributivity is no computation",
    ),
    Mistake(
        "gauss_sum",
        "intros h0 hS. induction n as [| k IH]. - rewrite h0. reflexivity. - rewrite IH.",
        "one rank further … `rewrite hS.`",
        "hS must come first: the goal has t (S k)",
    ),
    Mistake("three_consecutive", "ring.", "Give it first with `exists`", "the witness comes first"),
    Mistake("three_consecutive", "exists n. ring.", "is false … `exists n`", "wrong witness"),
    Mistake(
        "divide_add",
        "intros [k hk] [l hl]. exists (k + l). ring.",
        "needs `hk`, `hl`",
        "ring ignores hk and hl",
    ),
    Mistake(
        "divide_trans",
        "intros h1 h2. destruct h1 as [k hk]. destruct h2 as [l hl]. exists (k l).",
        "`exists (k * l).`",
        "missing *",
    ),
    Mistake(
        "common_divisor_7",
        "intros h1 h2. apply divide_linear.",
        "`7` where `u * a + v * b`",
        "7 is not written as a combination",
    ),
    Mistake(
        "divide_17_powers",
        "intros hm hn. apply congr_add.",
        "with `≡`",
        "the goal is a divisibility, not a congruence",
    ),
    Mistake(
        "powers_of_7",
        "intros hn. rewrite pow_add by assumption.",
        "condition that `0 <= 4 * n`",
        "side condition 0 <= 4 * n",
    ),
    Mistake(
        "consecutive_even",
        "destruct even_or_odd as [k hk].",
        "holds for every `n`",
        "the lemma needs its n",
    ),
    Mistake("odd_square", "intros h. exists (k(k+1)/2).", "`k * (k+1)`", "missing *"),
    Mistake("solve_quadratic", "exists (3, -2).", "`exists [3; -2].`", "a pair for a list"),
    Mistake(
        "sum_odd_numbers",
        "induction n as [|n IH]. - reflexivity. - rewrite IH.",
        "one rank further … `rewrite sum_range_0_last. rewrite IH.`",
        "the last term must be split off",
    ),
    Mistake(
        "sum_arithmetic", "rewrite sum_range_add.", "`rewrite <- sum_range_add.`", "other direction"
    ),
    Mistake(
        "sum_times_fact",
        "induction n as [|n IH]. - reflexivity. - rewrite sum_range_0_last, IH.",
        "parentheses differ … `rewrite sum_range_0_last, add_assoc, IH.`",
        "parentheses",
    ),
    Mistake("fact_pos", "rewrite fact_succ.", "could be 0", "n is not a successor"),
    Mistake(
        "sum_geometric_shift",
        "rewrite sum_range_shift_0, sum_range_mul_r.",
        "twin lemma, `sum_range_mul_l`",
        "twin lemma",
    ),
    Mistake(
        "binom_sym",
        "intros h. assert (e : n! = k! * (n - k)! * binom n k).",
        "`fact n`",
        "factorial sign",
    ),
    Mistake(
        "binom_sym",
        "intros h. rewrite binom_fact by assumption.",
        "condition that `n - k <= n`",
        "side condition n - k <= n",
    ),
    Mistake(
        "involution_injective",
        "intros hf hab. rw [← hf a].",
        "Lean … `rewrite <- (hf a).`",
        "Lean's rw",
    ),
    Mistake(
        "even_plus_even",
        "intros ha hb. obtain ⟨k, hk⟩ := ha.",
        "Lean … `destruct ha as [k hk].`",
        "Lean's obtain",
    ),
    Mistake("gauss_sum", "intros h0 hS. Par récurrence sur n.", "`induction n.`", "French"),
    Mistake(
        goal(TEACHER, "n : double n = n + n"),
        "ring.",
        "`unfold double. ring.`",
        "double must be unfolded",
    ),
    Mistake(
        goal(TEACHER, "n : 2 * somme n = n * (n + 1)"),
        "induction n as [|n IH]. - reflexivity. - simpl. rewrite IH.",
        "`simpl` also turns",
        "simpl unfolded 2 * too",
    ),
    Mistake(
        goal(TEACHER, "n a : ajoute n a = n + a"),
        "induction n as [|n IH]. - reflexivity. - simpl. rewrite IH.",
        "not general enough … revert a",
        "a not generalised",
    ),
    Mistake(
        goal(TEACHER, "(a b : Z) : (a + b = b + a)%Z"),
        "rewrite Nat.add_comm.",
        "`rewrite Z.add_comm.`",
        "a nat lemma on Z",
    ),
    Mistake(
        goal(TEACHER, "n m : n - m + m = n"),
        "lia.",
        "is false … stops at zero",
        "false: truncated subtraction",
    ),
    Mistake(
        goal(TEACHER, "n : pair n -> pair (n * n)"),
        "intros h. rewrite h.",
        "`destruct h as [k hk]. rewrite hk.`",
        "pair hides an exists",
    ),
    Mistake(
        goal(TEACHER, "(x : Z) : (0 <= carre x)%Z"),
        "unfold carre. lia.",
        "product of unknowns … `nia.`",
        "not linear",
    ),
    Mistake(
        goal(TEACHER, "a b c : a <= b -> b <= c -> a <= c"),
        "intros h k. apply Nat.le_trans.",
        "with (m := b)",
        "the middle term",
    ),
    Mistake(
        goal(TEACHER, "n : 2 ^ (n + 1) = 2 * 2 ^ n"),
        "ring.",
        "letter in the exponent … pow_add_r",
        "variable exponent",
    ),
    Mistake(
        goal(NAT, "a b : a < b -> a <= b"),
        "intros h. exact h.",
        "`apply lt_le_incl. exact h.`",
        "strict against large",
    ),
    Mistake(
        goal(INT, "a b : a ≡ b [5] -> a + 1 ≡ b + 1 [5]"),
        "intros h. rewrite h.",
        "congruence is not an equality",
        "a congruence is no equality",
    ),
    Mistake(
        goal(INT, "n : n ≡ 1 [3] -> True"),
        "intros h. assert (n ^ 2 ≡ 1 (mod 3)).",
        "`≡ 1 [3]`",
        "paper's mod",
    ),
    Mistake(
        goal(NAT, "a b c : a = b -> a + c = c + b"),
        "intros h. calc = b + c.",
        "`calc = b + c by rewrite h.`",
        "the line needs h",
    ),
]
SECOND = [
    Mistake(
        "contrapositive",
        "intros hPQ hnQ. apply hnQ.",
        "negation … `intros h. apply hnQ.`",
        "the negation is not introduced",
    ),
    Mistake(
        "contrapositive",
        "intros hPQ hnQ hP. apply hnQ in hP.",
        "that fact says `P`",
        "hnQ needs Q, and hP says P",
    ),
    Mistake(
        "both_hold",
        "intros hP hPQ. split. - exact hP. - assumption.",
        "`apply hPQ.`",
        "Q needs hPQ",
    ),
    Mistake(
        "arithmetic_sequence",
        "intros h0 hS. induction n as [| k IH]. - reflexivity.",
        "needs `h0`",
        "h0 is not used",
    ),
    Mistake(
        "involution_injective",
        "intros hf hab. apply hab.",
        "`a` where `f a`",
        "f a = f b is not a = b",
    ),
    Mistake(
        "zero_or_one",
        "intros ha hb. rewrite ha.",
        "by cases … destruct ha as",
        "an or is no equality",
    ),
    Mistake(
        "two_equations",
        "intros h. destruct h as [h | [h | [h | h]]]. all: rewrite h; left; reflexivity.",
        "is false … `left`",
        "the left side is false in some cases",
    ),
    Mistake(
        "divide_antisym",
        "intros ha hb h1 h2. apply divide_le.",
        "with `<=`",
        "it gives <=, and the goal is =",
    ),
    Mistake(
        "divide_6_equiv",
        "split. - intros [k hk]. split. + exists (3k).",
        "`exists (3 * k).`",
        "missing *",
    ),
    Mistake(
        "remainder_12_to_4",
        "intros h. rewrite (div_mod n 12). ring.",
        "quotient or a remainder",
        "ring knows no mod",
    ),
    Mistake(
        "fermat_7",
        "apply congr_mod_equiv. rewrite mod_pow. étudier (n mod 7) entre 0 et 6.",
        "`study` … `and`",
        "French",
    ),
    Mistake(
        "divide_9_induction",
        "apply nonneg_induction. - exists 0. reflexivity. - intros n hn [k hk]. "
        "rewrite pow_succ by assumption. rewrite hk.",
        "not in that form",
        "4 ^ n + 15 * n - 1 is not isolated",
    ),
    Mistake(
        "divide_9_induction",
        "apply nonneg_induction. - exists 0. reflexivity. - intros n hn ih. exact ih.",
        "`n + 1` where `n`",
        "it is about n, the goal about n + 1",
    ),
    Mistake(
        "handshakes",
        "induction n as [|n IH]. - reflexivity. - rewrite binom_pascal.",
        "another lemma, `binom_succ_succ`",
        "S n against n + 1",
    ),
    Mistake(
        "gauss_pairing",
        "induction n as [|n IH]. - reflexivity. - rewrite sum_range_0_last, IH.",
        "sum_range_0_last, mul_add_distr_l, IH",
        "2 * must be distributed",
    ),
    Mistake("binom_sum", "rewrite binom_formula.", "`2` where `a + b`", "2 is not written 1 + 1"),
    Mistake(
        "sum_consecutive_products",
        "rewrite sum_range_add. rewrite pow_2_r.",
        "under a sum … `apply sum_range_ext. intros i hi. rewrite pow_2_r.`",
        "under the sum",
    ),
    Mistake(
        "fact_beats_power",
        "revert n. apply nat_ind_from. - apply sub_0_le. reflexivity. - intros n Hn IH. "
        "rewrite pow_succ_r, fact_succ. rewrite IH.",
        "inequality is used by transitivity",
        "an inequality is no equality",
    ),
    Mistake("and_swap", "intros h. exact ⟨h.2, h.1⟩.", "Lean … exact (proj2 h)", "Lean's pair"),
    Mistake("or_swap", "intros h. cases h with hP hQ.", "Lean … destruct h as [hP", "Lean's cases"),
    Mistake("two_squares", "use 4, 7.", "Lean … `exists 4, 7.`", "Lean's use"),
    Mistake(
        goal(TEACHER, "n : pair (double n)"),
        "exists n. unfold pair.  rewrite double.",
        "`unfold double.`",
        "double is a definition",
    ),
    Mistake(
        goal(TEACHER, "a b : a = b -> double a = 2 * b"),
        "intros h. rewrite Nat.mul_comm in h.",
        "in the goal, not in `h`",
        "the product is in the goal",
    ),
    Mistake(
        goal(TEACHER, "n : somme (n + 1) = somme n + n + 1"),
        "simpl. lia.",
        "defined for 0 and for `S n`",
        "simpl is stuck on n + 1",
    ),
    Mistake(
        goal(TEACHER, "(a b : Z) : (a <= b -> a - 1 < b)%Z"),
        "intros h. assert (a - 1 < a)%Z by ring.",
        "meant for equalities … by lia",
        "ring proves only equalities",
    ),
    Mistake(
        goal(INT, "a b : (a | b) -> (a | b + a)"),
        "intros h. assert (pgcd(a, b) = a).",
        "`gcd a b`",
        "pgcd with a comma",
    ),
    Mistake(
        goal(NAT, "n : (2 | n * 2 + 4)"),
        "exists (n + 2). calc = 2 * n + 5.",
        "claims is false",
        "the line is false",
    ),
]
_CHAIN = "(P Q R : Prop) (f : P -> Q) (g : Q -> R) (p : P) : R"
_BOTH = "(P Q : Prop) (p : P) (q : Q) : P /\\ Q"
_BY_STATEMENT = [
    (NAT, "n : n * n >= n", "by_cases h : n = 0.", "Lean … eq_dec n 0) as [h | h].`"),
    (NAT, "n : 0 < S n", "by_contra h.", "Lean … (le_gt_cases (S n) 0) … [exfalso | exact h]"),
    (NAT, "n : ~ n < 0", "by_contra hn.", "negation … `intros hn.`"),
    (NAT, "(P : Prop) : P -> P", "by_cases hp : P.", "Lean … `destruct`"),
    (NAT, "(P : Prop) : ~ P -> ~ P", "contrapose.", "Lean … no such step"),
    (NAT, "n (g : n + n = 0) : n = 0", "Supposons que n <> 0.", "no hypothesis left … eq_dec"),
    (NAT, _BOTH, "apply p, q.", "comma … `split; [apply p | apply q].`"),
    (NAT, _BOTH, "exact p, q.", "`split; [exact p | exact q].`"),
    (NAT, "(P Q : Prop) (p : P) (q : Q) : Q", "apply q, p.", "already proved … `apply q.`"),
    (NAT, _CHAIN, "apply f, g.", "other order … `apply g, f.`"),
    (NAT, _CHAIN, "apply g, p.", "`p` does not fit"),
    (
        NAT,
        "(P Q R : Prop) (f : P -> Q -> R) (p : P) (q : Q) : R",
        "apply f, p, q.",
        "several goals … `apply f; [apply p | apply q].`",
    ),
    (NAT, "n : 2 ^ S n = 2 * 2 ^ n", "rewrite pow_succ.", "`rewrite pow_succ_r.`"),
    (
        NAT,
        "n : sum_range 0 n (fun i => 2 * i) = n * (n + 1)",
        "induction n as [|n IH]. reflexivity. ring.",
        "`rewrite sum_range_0_last. rewrite IH. ring.`",
    ),
    (NAT, "n : n + 0 = n", "induction n. reflexivity. simpl. rewrite IH.", "mean `IHn`"),
    (NAT, "a b (h : a = b + 0) : b + 0 = a", "Par symétrie.", "`Par symétrie` … `symmetry.`"),
    (NAT, "(P : Prop) (h : P \\/ P) : P", "Par disjonction de cas sur h.", "`destruct h.`"),
    (INT, "a : a + a = 2 * a", "Par calcul.", "`Par calcul` … `ring.`"),
    (INT, "a b (h : a - b = 2) : a + - b = 2", "rewrite h.", "replace (a + - b) with (a - b)"),
    (INT, "n : n * n >= 0", "by_cases h : n < 0.", "`destruct (le_or_lt 0 n) as [h | h].`"),
    (INT, "n : n * n >= 0", "by_cases (2 | n).", "divide_or_not 2 n"),
    (INT, "n (g : n * n = 0) : n = 0", "Par l'absurde.", "eq_or_neq n 0 … [exact h | exfalso]"),
    (INT, "a b : a * (b + 1) = a", "rewrite mul_add_distr_l.", "`rewrite mul_add_distr.`"),
    (INT, "a (h : (6 | a)) : (3 | a)", "apply h.", "`(3 | 6)` … `apply divide_trans with 6.`"),
    (INT, "a b (h : a >= b) : b <= a", "exact h.", "mean the same … `apply Z.ge_le. exact h.`"),
    (INT, "x (h : x * x = 9) : x ^ 2 + 1 = 10", "rewrite h.", "replace (x ^ 2) with (x * x)"),
    (
        INT,
        "d a b (h : (d | a)) : (d | a * b)",
        "apply divide_mul_r. exact h.",
        "false … choice made by `apply divide_mul_r`",
    ),
]
FURTHER = [
    Mistake("solve_quadratic", "exists 3, -2.", "as a list … `exists [3; -2].`"),
    Mistake("divide_31_62744", "exists 20,24.", "more witnesses"),
    Mistake("both_hold", "intros hP hPQ. split. · exact hP.", "Type `-` instead"),
    Mistake("even_plus_even", "intros ha hb. intros k.", "nothing to introduce"),
    Mistake("both_hold", "intros hP hPQ. exact (hP, hPQ hP).", "but the goal is"),
    Mistake("both_hold", "intros A B a b.", "already there … `intros a b.`"),
    Mistake("keep_first", "intros P hp.", "already there … `intros hp.`"),
    Mistake("gauss_sum", "induction n. - reflexivity.", "needs `h` … rewrite h. reflexivity."),
    Mistake(
        goal(NAT, "a b c : a + b + c = a + (c + b)"), "rewrite (add_comm b c).", "`(a + b) + c`"
    ),
    Mistake(
        goal(NAT, "a b c : b * a = c -> a * b + 1 = c + 1"),
        "intros h. rewrite h.",
        "another order … (mul_comm a b)",
    ),
    Mistake(goal(NAT, "n : fact (n + 2) = 0"), "rewrite fact_succ.", "with (S (n + 1)) by ring"),
    Mistake(
        goal(NAT, "n : sum_range 1 (S n) (fun i => i) = 0"),
        "rewrite sum_range_0_last.",
        "`sum_range_last`",
    ),
    Mistake(
        goal(NAT, "n : 1 <= n -> n - 1 + 1 = n"),
        "intros h. ring.",
        "stops at zero … sub_add by assumption",
    ),
    Mistake(
        goal(NAT, "n : (n + 1) ^ 2 = n * n + 2 * n + 1"), "reflexivity.", "only computes … `ring.`"
    ),
    Mistake(goal(NAT, ": forall n, n * 1 = n"), "rewrite mul_1_r.", "`intros n. rewrite mul_1_r.`"),
    Mistake(goal(NAT, "a b : a + b + 1 = b + a + 1"), "apply add_comm.", "use `rewrite`"),
    Mistake(
        goal(NAT, "n : sum_range 0 n (fun i => i + 1) = sum_range 0 n (fun i => 1 + i)"),
        "ring.",
        "under a sum",
    ),
    Mistake(goal(NAT, "n : fact (S n) = S n * fact n"), "ring.", "`rewrite fact_succ. ring.`"),
    Mistake(
        goal(NAT, "n k : k <= n -> binom n (n - k) = binom n k"),
        "intros h. apply (binom_sym h).",
        "(binom_sym _ _ h)",
    ),
    Mistake(
        goal(NAT, "n : sum_range 0 n (fun i => i) = 0"),
        "assert (sum_range(0, n, fun i => i) = n(n+1)/2).",
        "no commas",
    ),
    Mistake(goal(NAT, ": forall n : nat, n = n"), "Soit n un entier.", "`intros n.`"),
    Mistake(goal(NAT, ": exists n : nat, n = 3"), "exists n = 3.", "only the value"),
    Mistake(goal(NAT, ": exists n : nat, n = 3"), "Posons n = 3.", "`exists 3.`"),
    Mistake(goal(NAT, "n : n + 0 = n"), "simp [add_0_r].", "Lean … `simpl.`"),
    Mistake(
        goal(NAT, "n : n + 0 = n"), "induction n with | zero => rfl | succ k ih => simp.", "k IH]"
    ),
    Mistake(
        goal(NAT, "n m : n = m -> n + 1 = 3 -> m + 1 = 3"),
        "intros h k. rewrite h dans k.",
        "`rewrite h in k.`",
    ),
    Mistake(
        goal(NAT, "n m : n = m -> n + 1 = 3 -> m + 1 = 3"),
        "intros h k. rewrite k in h.",
        "`rewrite h in k.`",
    ),
    Mistake(goal(NAT, "n : n <= n + 1"), "calc >= n.", "cannot lead to the goal `n <= n + 1`"),
    Mistake(goal(NAT, "n : n <= n + 1"), "calc n <= n + 1.", "starts with its sign"),
    Mistake(goal(NAT, "n : n <= n + 1"), "numbers.", "still has a letter"),
    Mistake(goal(NAT, ": 3 <= 2 \\/ True"), "calc = 3.", "A calculation proves … `left`"),
    Mistake(
        goal(NAT, "a b c : a = b -> a + c = c + b"),
        "intros h. chain = c + b by rewrite h.",
        "`calc = c + b by rewrite h.`",
    ),
    Mistake(
        goal(NAT, "n : fact (S n) = S n * fact n"), "calc = S n * fact n.", "by rewrite fact_succ"
    ),
    Mistake(goal(INT, "n : n ≡ 1 [3]"), "calc ≡ n [4].", "modulo `3` … modulo `4`"),
    Mistake(goal(INT, "n : 0 <= n -> n = n"), "intros h. in_range.", "last goal of a `study`"),
    Mistake(
        goal(INT, "n : 0 <= n < 3 -> n = n"),
        "intros h. study n between 0 and 1 as k. 3: in_range.",
        "No fact gives `n <= 1`",
    ),
    Mistake(
        goal(INT, "a b : (a | b) -> (b | 0)"),
        "intros h. assert (k : a | b + b).",
        "parentheses of its own",
    ),
    Mistake(
        goal(INT, "a b : (a | b) -> (a | 2 * b)"),
        "intros h. exists (2 * k).",
        "`destruct h as [k hk]. exists (2 * k).`",
    ),
    Mistake(
        goal(INT, "a b d : (d | a) -> (d | b) -> (d | b + a)"),
        "intros h k. exact (divide_add d a b h k).",
        "not the right ones",
    ),
    Mistake(goal(INT, "a b : (b | a) -> (a | b)"), "intros h. exact h.", "the order matters"),
    Mistake(
        goal(INT, "a b : a ≡ b [3] -> b ≡ a [3]"),
        "intros h. exact h.",
        "`apply congr_sym. exact h.`",
    ),
    Mistake(
        goal(INT, "a : a ≡ 0 [3] -> (3 | a)"),
        "intros h. exact h.",
        "`apply congr_0_equiv. exact h.`",
    ),
    Mistake(
        goal(INT, "n : 0 <= n -> 2 ^ (1 + n) = 2 * 2 ^ n"),
        "intros h. rewrite pow_succ.",
        "another order",
    ),
    Mistake(
        goal(INT, "n : 2 ^ (n + 1) = 2 * 2 ^ n"),
        "rewrite pow_succ by lia.",
        "does not follow … n = -1",
    ),
    Mistake(goal(INT, ": ~ (4 | 10)"), "intros h. discriminate.", "mod_0_divide_equiv in h"),
    Mistake(
        goal(INT, "n : (3 | n) -> True"),
        "intros h. apply congr_0_equiv.",
        "Neither side … `apply congr_0_equiv in h.`",
    ),
    Mistake(goal(TEACHER, "n : pair (2 * n)"), "ring.", "Give it first with `exists`"),
    Mistake(
        goal(TEACHER, "n m : 2 * n = m -> double n = m"),
        "intros h. rewrite h.",
        "`unfold double. rewrite h.`",
    ),
    Mistake(goal(TEACHER, "n : n + 0 = n"), "rewrite add_0_r.", "`rewrite Nat.add_0_r.`"),
    Mistake(
        goal(INT, "x (h : 3 * x = 3 * 4) : x = 4"),
        "exact (mul_cancel 3 x 4 h).",
        "Before `h` … its condition `3 <> 0` … `apply (mul_cancel 3 x 4).`",
    ),
    Mistake(
        goal(INT, "a (h : a ≡ 2 [7]) : a ^ 3 ≡ 1 [7]"),
        "apply congr_pow.",
        "`1` where `b ^ 3` is needed",
    ),
    Mistake(
        goal(INT, "a (h : a ≡ 4 [6]) : 2 * a ≡ 2 [6]"),
        "calc = 2 * 4 by rewrite h.",
        "is false … only congruent",
    ),
    Mistake(
        goal(INT, "n (h : 0 <= n) : (3 | 4 ^ n - 1)"),
        "induction n. exists 0. reflexivity. rewrite pow_succ.",
        "`n` is in `Z`, where Coq has three cases",
    ),
    Mistake(goal(INT, "a b : 2 * a * b <= a * a + b * b"), "lia.", "product of unknowns like"),
    Mistake(
        goal(INT, "n : (2 | n * (n + 1))"),
        "destruct (even_or_odd n) as [h | h].",
        "first name its witness … [k [h | h]]",
    ),
    Mistake(
        goal(NAT, "x n : x ^ n * x ^ 3 = x ^ (n + 3)"), "rewrite pow_mul_r.", "`rewrite pow_add_r.`"
    ),
    Mistake(
        goal(NAT, "(P Q R : Prop) (h : P /\\ Q) (g : Q -> R) : R"),
        "exact (g h).",
        "needs `Q` … one half of `h` … exact (g h2)",
    ),
    *(
        Mistake(goal(NAT, "n : n <= fact n"), script, "base case … no induction hypothesis")
        for script in (
            "induction n as [| n IH]. - rewrite IH.",
            "induction n. apply IHn.",
            "induction n. { apply IH.",
            "induction n as [| k HR]. rewrite HR.",
        )
    ),
    *(
        Mistake(goal(NAT, "(P Q : Prop) (n : nat) (h : P \\/ Q) : Q"), script, gist)
        for script, gist in (
            ("induction n as [| k IH]; apply IH.", "`IH` belongs to another case"),
            ("destruct h as [hp | hq]. - exact hq.", "`hq` belongs to another case … `hp`"),
            (
                "induction n as [| n IH]. - destruct h as [hl | hr]. + exact hr.",
                "`hr` belongs to another case",
            ),
        )
    ),
    *(Mistake(goal(prelude, statement), *rest) for prelude, statement, *rest in _BY_STATEMENT),
]
SAMPLES = {
    "C_n_k": "`binom (n + 1) (k + 1)`",
    "IH_hidden_by_associativity": "parentheses differ … `rewrite add_assoc. rewrite IH.`",
    "distr_l_instead_of_r": "twin lemma, `mul_add_distr_r`",
    "exists_before_destruct": "inside the fact `ha` … `destruct ha as [k hk].`",
    "french_soit": "`intros ha hb.`",
    "induction_not_generalised": "not general enough … `revert k H.",
    "lean_have": "Lean … assert (h : f (f a) = b) by (rewrite hab, hf; reflexivity)",
    "lean_induction_with": "`induction n as [| k IH].`",
    "lean_rewrite_at_hypothesis": "`rewrite hn in h.`",
    "nat_induction_on_Z": "`revert n hn. apply nonneg_induction.`",
    "plus_one_vs_S": "`S n` and `n + 1` … add_1_r",
    "rewrite_under_sum_binder": "under a sum … sum_range_ext",
    "rewrite_with_divisibility": "not an equality … destruct hb as [l hl]. rewrite hk, hl.",
    "ring_with_variable_exponent": "letter in the exponent … pow_succ",
    "set_braces_for_solutions": "`exists [3; -2].`",
    "side_condition_unavailable": "`1 <= i` … one half of `Hi`",
    "thousands_separator": "thousands … `exists 2024.`",
}
