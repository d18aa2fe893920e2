(* What calculations need on Z: lines that are congruences, and the last case of [study]. *)
From Beginnerside Require Import Z_Base Z_Divide Z_Congruence Calc_Numbers Calc_Algebra Calc_Line.

Inductive congruence_line := CongruentTo (m n : Z).

Lemma calc_congr_opp a b n : a ≡ b [n] -> - a ≡ - b [n].
Proof. intros [k hk]. exists (- k). lia. Qed.

Lemma calc_congr_divide a b n : a ≡ b [n] -> (n | b) -> (n | a).
Proof. intros h. apply (congr_divide_equiv a b n h). Qed.

Ltac congruence_line written prove :=
  lazymatch written with
  | CongruentTo ?m ?n =>
      let same_modulus d :=
        tryif constr_eq d n then idtac else fail "calc: the goal is modulo" d "and not modulo" n in
      lazymatch goal with
      | |- congruent ?x ?y ?d =>
          same_modulus d; split_line (congruent x m n) (congruent m y n) (congr_trans m x y n)
      | |- (?d | ?x) =>
          same_modulus d; split_line (congruent x m n) (n | m) (calc_congr_divide x m n)
      | |- ?G => misfit G
      end;
      [prove | close_if_arrived]
  | _ => fail "calc: a line starts with one of the signs = <= < >= > =="
  end.

Lemma calc_inside t lo hi : t < lo \/ hi < t -> lo <= t <= hi -> False.
Proof. lia. Qed.

Lemma calc_widen a b t lo hi : a <= t < b -> lo <= a /\ b - 1 <= hi -> lo <= t <= hi.
Proof. lia. Qed.

(* Proves a bound from one fact that gives it, or a tighter one. *)
Ltac from_fact h :=
  lazymatch type of h with
  | _ /\ _ => first [from_fact (proj1 h) | from_fact (proj2 h)]
  | _ ?a ?b =>
      let shares t :=
        lazymatch goal with |- ?x <= ?y => first [constr_eq t x | constr_eq t y] end in
      first [has_no_letter a; shares b | has_no_letter b; shares a]; algebra_using h
  end.

Ltac known_bound := match goal with h : _ |- _ => from_fact h end.

(* Leaves the bounds that no fact gives. *)
Ltac open_range :=
  lazymatch goal with
  | outside : ?t < ?lo \/ ?hi < ?t |- _ =>
      exfalso; refine (calc_inside t lo hi outside _); clear outside;
      first [ lazymatch t with
              | ?a mod ?n => refine (calc_widen 0 n t lo hi (mod_bounds a n _) _); true_goal
              end
            | split; known_bound
            | split; [known_bound |]
            | split; [| known_bound]
            | idtac ]
  | _ => fail "in_range: this is not the last case of a study"
  end.

Ltac close_range :=
  open_range; lazymatch goal with |- ?G => fail "in_range: a reason is needed for" G end.

Ltac close_range_by reason :=
  open_range;
  lazymatch goal with
  | |- ?G =>
      reason;
      tryif first [assumption | true_goal] then idtac
      else fail "in_range: this reason does not give" G
  end.
