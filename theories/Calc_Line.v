(* One line of a calculation: how it joins the goal, and how its reason is made to fit. *)
Local Set Warnings "-deprecated".
From Coq Require Import BinInt PeanoNat List.
From Beginnerside Require Import Calc_Polynomial Calc_Numbers Calc_Algebra.

(* A reason may leave conditions, such as 0 <= n or i <= S n. *)
Ltac known_as_is := match goal with h : ?P |- ?G => constr_eq P G; exact h end.

Ltac is_about_integers :=
  lazymatch goal with |- context [Zpos _] => idtac | |- context [Zneg _] => idtac end.

Ltac plainly_true := first [algebra | is_about_integers; true_goal].

Ltac is_inequality P :=
  lazymatch P with
  | _ <= _ => idtac | _ < _ => idtac | _ >= _ => idtac | _ > _ => idtac
  | (_ <= _)%Z => idtac | (_ < _)%Z => idtac | (_ >= _)%Z => idtac | (_ > _)%Z => idtac
  end.

Ltac condition :=
  first [ known_as_is
        | plainly_true
        | match goal with
          | h : ?n <> 0 |- 0 < ?n => exact (proj1 (Nat.neq_0_lt_0 n) h)
          | h : 0 < ?n |- ?n <> 0 => exact (proj2 (Nat.neq_0_lt_0 n) h)
          end
        | lazymatch goal with
          | |- S ?n <> 0 => exact (Nat.neq_succ_0 n)
          | |- _ /\ _ => split; condition
          | |- _ => match goal with
                    | h : ?P |- ?G => is_inequality P; is_inequality G; algebra_using h
                    end
          end ].

Ltac turn_round :=
  lazymatch goal with |- ?a = ?b => refine (@eq_sym _ b a _) end.

Ltac directly reason := solve [progress reason; condition].

(* The reason names a fact if it proves that fact's statement, as [rewrite h] and [exact h] do. *)
Ltac names reason P :=
  assert_succeeds (assert P by (progress reason; first [same_sides | solve [is_inequality P; algebra]])).

Ltac by_named_fact reason :=
  match goal with
  | h : ?P |- _ => with_oriented h ltac:(fun _ => idtac); names reason P; algebra_using h
  end.

(* For [rewrite lemma, h], where h fits only once the terms are rearranged. A side of h is set
   beside the goal, for the reason to find. *)
Ltac beside side reason :=
  let frozen := fresh in
  let same := fresh in
  pose (frozen := side);
  generalize (@eq_refl _ side : side = frozen);
  reason;
  [ intro same; unfold frozen in same; algebra_using same | condition .. ].

Ltac by_fact_among_others reason :=
  match goal with _ : ?a = ?b |- _ => first [beside a reason | beside b reason] end.

(* For [exact (lemma a b)], which states its own equality. *)
Ltac by_stated_equality reason :=
  let learnt := fresh in
  eassert (learnt : _ = _);
  [ reason; condition
  | let P := type of learnt in assert_fails (has_evar P); algebra_using learnt ].

(* If only one term or factor has changed, that one is a piece too. *)
Ltac says_nothing_new before after :=
  let one_kept a b c d := first [constr_eq a c | constr_eq b d] in
  lazymatch constr:((before, after)) with
  | (?a + ?b, ?c + ?d) => one_kept a b c d
  | (?a * ?b, ?c * ?d) => one_kept a b c d
  | (?a + ?b, ?c + ?d)%Z => one_kept a b c d
  | (?a * ?b, ?c * ?d)%Z => one_kept a b c d
  | _ => constr_eq before after
  end.

(* Runs the reason on one piece of the line alone, and uses what comes out as a fact. *)
Ltac on_piece reason claim piece :=
  let learnt := fresh in
  let learn statement :=
    eassert (learnt : statement);
    [ progress reason;
      try (lazymatch goal with |- ?a = ?b => is_evar b; exact (@eq_refl _ a) end);
      condition
    | lazymatch type of learnt with
      | _ ?a ?b => assert_fails (has_evar b); assert_fails (idtac; says_nothing_new a b)
      end;
      prepared_using learnt ] in
  first [ learn uconstr:(piece = _)
        | is_inequality claim; lazymatch claim with ?R _ _ => learn uconstr:(R piece _) end ].

Lemma calc_respell (R : nat -> nat -> Prop) x y u v : x = u -> y = v -> R u v -> R x y.
Proof. intros -> ->. exact (fun h => h). Qed.

Ltac with_successors t :=
  lazymatch t with
  | ?a + 0 => with_successors a
  | ?a + S ?b => let a := with_successors (a + b) in constr:(S a)
  | 1 + ?a => let a := with_successors a in constr:(S a)
  | ?f ?a => let f := with_successors f in let a := with_successors a in constr:(f a)
  | _ => t
  end.

(* Reads S a + b as S (a + b). *)
Ltac with_successors_outside t :=
  lazymatch t with
  | S ?a + ?b => let sum := with_successors_outside (a + b) in constr:(S sum)
  | ?f ?a =>
      let f := with_successors_outside f in let a := with_successors_outside a in constr:(f a)
  | _ => t
  end.

Ltac with_plus_one t :=
  lazymatch is_numeral t with
  | true => t
  | false =>
      lazymatch t with
      | S ?a => let a := with_plus_one a in constr:(a + 1)
      | ?f ?a => let f := with_plus_one f in let a := with_plus_one a in constr:(f a)
      | _ => t
      end
  end.

(* Lemmas speak of S n where the line may say n + 1. *)
Ltac respell :=
  lazymatch goal with
  | |- ?R ?x ?y =>
      let u := with_successors x in
      let v := with_successors y in
      assert_fails (constr_eq (x, y) (u, v));
      refine (calc_respell R x y u v _ _ _); [algebra | algebra |]
  end.

Ltac on_spellings reason claim piece :=
  let other spelling := assert_fails (constr_eq spelling piece); on_piece reason claim spelling in
  first [ on_piece reason claim piece
        | let t := with_successors piece in other t
        | let t := with_plus_one piece in other t
        | let outside := with_successors_outside piece in
          assert_fails (constr_eq outside piece);
          first [other outside | let t := with_plus_one outside in other t] ].

Ltac with_factors t factors :=
  let both a b := let factors := with_factors a factors in with_factors b factors in
  lazymatch t with
  | ?a * ?b => both a b
  | (?a * ?b)%Z => both a b
  | _ => with_item t factors
  end.

Ltac without t items :=
  lazymatch items with
  | t :: ?rest => rest
  | ?first :: ?rest => let rest := without t rest in constr:(first :: rest)
  end.

(* Runs [k] on each two or three of the items, joined by the operation in any order. *)
Ltac for_some_group operation items k :=
  for_some items ltac:(fun a =>
    let others := without a items in
    for_some others ltac:(fun b =>
      first [ k (operation a b)
            | let rest := without b others in
              for_some rest ltac:(fun c => k (operation (operation a b) c)) ])).

Ltac for_some_subterm t k :=
  lazymatch is_numeral t with false => idtac end;
  first [ let T := type of t in lazymatch T with nat => k t | Z => k t end
        | lazymatch t with ?f ?a => first [for_some_subterm f k | for_some_subterm a k] end ].

(* The products that appear when t is expanded a little, or its factors are reordered. *)
Ltac for_some_product t outer k :=
  let T := type of t in
  let times := lazymatch T with nat => Nat.mul | Z => Z.mul end in
  let factors := with_factors t outer in
  let own := with_factors t (@nil T) in
  let inside sum :=
    let others := without sum factors in
    let both a b := first [for_some_product a others k | for_some_product b others k] in
    lazymatch sum with
    | ?a + ?b => both a b
    | (?a + ?b)%Z => both a b
    | (?a - ?b)%Z => both a b
    end in
  first [for_some_group times factors k | for_some own inside].

Ltac for_some_sum t k :=
  let T := type of t in
  let plus := lazymatch T with nat => Nat.add | Z => Z.add end in
  let atoms := with_atoms t (@nil T) in
  for_some atoms ltac:(fun a =>
    let others := without a atoms in for_some others ltac:(fun b => k (plus a b))).

(* Expanding a square doubles a term. *)
Ltac for_some_double t k :=
  lazymatch t with context [_ ^ 2] => idtac end;
  let atoms := with_atoms t (@nil nat) in for_some atoms ltac:(fun a => k (2 * a)).

Ltac by_pieces reason :=
  let claim := lazymatch goal with |- ?G => G end in
  let attempt := ltac:(fun piece => on_spellings reason claim piece) in
  let search x y :=
    let T := type of x in
    prepare;
    first [ for_some_subterm x attempt | for_some_subterm y attempt
          | for_some_product x (@nil T) attempt | for_some_product y (@nil T) attempt
          | for_some_sum x attempt | for_some_sum y attempt
          | for_some_double x attempt | for_some_double y attempt ] in
  lazymatch goal with
  | |- @eq _ ?x ?y => search x y
  | |- _ ?x ?y _ => search x y
  | |- _ ?x ?y => search x y
  end.

(* Proves a congruence part by part, each with [k]. Z_Calc defines it. *)
Ltac compare_parts k := fail.

Ltac with_reason reason :=
  first [ directly reason
        | turn_round; directly reason
        | by_named_fact reason
        | by_fact_among_others reason
        | respell; first [directly reason | by_fact_among_others reason]
        | by_stated_equality reason
        | by_pieces reason
        | in_the_parts reason ]
with in_the_parts reason :=
  let part := ltac:(idtac; first [without_reason | with_reason reason]) in
  first [ assert_fails compare_parts_plainly; compare_parts part
        | prepare; assume_nothing;
          progress merge_atoms ltac:(idtac;
            compare_sums ltac:(idtac; algebra) ltac:(idtac; with_reason reason));
          expand_everywhere ]
with without_reason := first [plainly_true | compare_parts_plainly]
with compare_parts_plainly := compare_parts ltac:(idtac; without_reason).

Ltac refuse_algebra := lazymatch goal with |- ?G => fail "calc: algebra alone does not give" G end.

Ltac prove_plain_line := tryif without_reason then idtac else refuse_algebra.

(* Such as [ring] or [reflexivity]: it names no fact and no lemma. *)
Ltac adds_nothing reason :=
  lazymatch goal with
  | |- context [Zpos _] => assert_succeeds (clear; assert (0%Z = 0%Z) by reason)
  | _ => assert_succeeds (clear; assert (0 = 0) by reason)
  end.

(* One idea may serve in two places, as the induction hypothesis does after Pascal's rule. *)
Ltac in_two_places reason :=
  let twice := ltac:(idtac; progress reason; [progress reason | ..]) in
  first [directly twice | turn_round; directly twice | respell; directly twice].

(* Whether the reason acts on the line, however its successors are spelt. *)
Ltac fits_line reason :=
  first [ assert_succeeds reason
        | assert_succeeds (respell; reason)
        | match goal with _ : ?P |- _ => names reason P end ].

Ltac prove_line reason :=
  tryif directly reason then idtac
  else tryif adds_nothing reason then prove_plain_line
  else tryif first [with_reason reason | in_two_places reason] then idtac
  else lazymatch goal with
  | |- ?G =>
      (* If the reason fits nothing at all, Coq's own error says more. *)
      (tryif fits_line reason then idtac else reason);
      fail "calc: this reason does not give" G
  end.

(* With no algebra. In the second attempt, only the left side is in reach of a rewrite. *)
Ltac prove_line_as_written reason :=
  let finish := ltac:(idtac; first [known_as_is | reflexivity]) in
  let frozen := fresh in
  lazymatch goal with
  | |- ?G =>
      tryif first [ solve [reason; finish]
                  | lazymatch G with ?R ?x ?y => pose (frozen := y); change (R x frozen) end;
                    solve [reason; unfold frozen; finish]
                  | turn_round; solve [reason; finish] ]
      then idtac
      else (tryif assert_succeeds reason then idtac else reason);
           fail "chain: this reason does not give" G
  end.

Inductive sign := EqualTo | NoMoreThan | LessThan | NoLessThan | MoreThan.

Lemma calc_int_ge_ge a b c : (a >= b -> b >= c -> a >= c)%Z.
Proof. rewrite !Z.ge_le_iff. intros hab hbc. exact (Z.le_trans c b a hbc hab). Qed.

Lemma calc_int_ge_gt a b c : (a >= b -> b > c -> a > c)%Z.
Proof. rewrite Z.ge_le_iff, !Z.gt_lt_iff. intros hab hbc. exact (Z.lt_le_trans c b a hbc hab). Qed.

Lemma calc_int_gt_ge a b c : (a > b -> b >= c -> a > c)%Z.
Proof. rewrite Z.ge_le_iff, !Z.gt_lt_iff. intros hab hbc. exact (Z.le_lt_trans c b a hbc hab). Qed.

Lemma calc_int_weaken a b : (a > b -> a >= b)%Z.
Proof. rewrite Z.ge_le_iff, Z.gt_lt_iff. apply Z.lt_le_incl. Qed.

Ltac misfit G := fail "calc: this sign cannot lead to the goal" G.

Ltac check_type x m :=
  let T := type of x in
  let U := type of m in
  tryif unify T U then idtac
  else fail "calc: the calculation is in" T "but this line is in" U.

(* Leaves the line, then the rest of the goal. [join] proves the goal from the two. *)
Ltac split_line line rest join :=
  lazymatch goal with
  | |- ?G => refine ((_ : line -> rest -> G) _ _); [exact join | |]
  end.

(* Calls [k] with the term that the calculation is at, and the goal as a function of it. *)
Ltac with_current k :=
  let relation R x y := let T := type of x in k x (fun t : T => R t y) in
  lazymatch goal with
  | |- ?x = ?y => let T := type of x in relation (@eq T) x y
  | |- ?x <> ?y => let T := type of x in k x (fun t : T => t <> y)
  | |- ?G =>
      tryif is_inequality G then lazymatch G with ?R ?x ?y => relation R x y end
      else
        let unfolded := match G with (_ | _)%Z => G | _ => eval red in G | _ => G end in
        lazymatch constr:((G, unfolded)) with
        | (?R ?x ?y ?n, (?n | ?x - ?y)%Z) => k x (fun t => R t y n)
        | (?R ?d ?x, (?d | ?x)%Z) => k x (fun t => R d t)
        | (?R ?d ?x, exists q : nat, ?x = q * ?d) => k x (fun t => R d t)
        | _ => fail "calc: the goal is not an equality, an inequality, a congruence or a divisibility"
        end
  end.

Ltac open_equality m :=
  with_current ltac:(fun x P =>
    check_type x m;
    let rest := eval cbv beta in (P m) in
    split_line (x = m) rest (fun (line : x = m) (h : rest) => @eq_ind_r _ m P h x line)).

Ltac open_inequality s m :=
  with_current ltac:(fun x _ => check_type x m);
  lazymatch goal with
  | |- ?G =>
      lazymatch constr:((s, G)) with
      | (NoMoreThan, ?x <= ?y) => split_line (x <= m) (m <= y) (Nat.le_trans x m y)
      | (NoMoreThan, ?x < ?y) => split_line (x <= m) (m < y) (Nat.le_lt_trans x m y)
      | (LessThan, ?x < ?y) => split_line (x < m) (m <= y) (Nat.lt_le_trans x m y)
      | (LessThan, ?x <= ?y) =>
          split_line (x < m) (m <= y) (fun h => Nat.le_trans x m y (Nat.lt_le_incl x m h))
      | (NoLessThan, ?x >= ?y) => split_line (x >= m) (m >= y) (fun h k => Nat.le_trans y m x k h)
      | (NoLessThan, ?x > ?y) => split_line (x >= m) (m > y) (fun h k => Nat.lt_le_trans y m x k h)
      | (MoreThan, ?x > ?y) => split_line (x > m) (m >= y) (fun h k => Nat.le_lt_trans y m x k h)
      | (MoreThan, ?x >= ?y) =>
          split_line (x > m) (m >= y) (fun h k => Nat.le_trans y m x k (Nat.lt_le_incl m x h))
      | (NoMoreThan, (?x <= ?y)%Z) => split_line (x <= m)%Z (m <= y)%Z (Z.le_trans x m y)
      | (NoMoreThan, (?x < ?y)%Z) => split_line (x <= m)%Z (m < y)%Z (Z.le_lt_trans x m y)
      | (LessThan, (?x < ?y)%Z) => split_line (x < m)%Z (m <= y)%Z (Z.lt_le_trans x m y)
      | (LessThan, (?x <= ?y)%Z) =>
          split_line (x < m)%Z (m <= y)%Z (fun h => Z.le_trans x m y (Z.lt_le_incl x m h))
      | (NoLessThan, (?x >= ?y)%Z) => split_line (x >= m)%Z (m >= y)%Z (calc_int_ge_ge x m y)
      | (NoLessThan, (?x > ?y)%Z) => split_line (x >= m)%Z (m > y)%Z (calc_int_ge_gt x m y)
      | (MoreThan, (?x > ?y)%Z) => split_line (x > m)%Z (m >= y)%Z (calc_int_gt_ge x m y)
      | (MoreThan, (?x >= ?y)%Z) =>
          split_line (x > m)%Z (m >= y)%Z (fun h => calc_int_ge_ge x m y (calc_int_weaken x m h))
      | _ => misfit G
      end
  end.

(* The calculation ends when it reaches the other side, letter for letter. *)
Ltac close_if_arrived :=
  try lazymatch goal with
  | |- _ = _ => same_sides
  | |- ?a <= ?b => constr_eq a b; exact (le_n a)
  | |- ?a >= ?b => constr_eq a b; exact (le_n a)
  | |- (?a <= ?b)%Z => constr_eq a b; exact (Z.le_refl a)
  | |- (?a >= ?b)%Z => constr_eq a b; exact (Z.le_ge a a (Z.le_refl a))
  | |- (?d | 0)%Z => exact (Z.divide_0_r d)
  | |- _ ?a ?b _ => constr_eq a b; algebra
  end.

Ltac line s m prove :=
  lazymatch s with EqualTo => open_equality m | _ => open_inequality s m end;
  [prove | close_if_arrived].
