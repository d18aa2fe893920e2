(* The tactic [study t between lo and hi as h]: a table of cases.
   It leaves one goal per value v from lo to hi, with h : v = t,
   then a last one with h : t < lo \/ hi < t. *)
From Beginnerside Require Import Z_Base.

(* Both lemmas conclude in Type, so that a findall goal can be studied too. *)
Lemma study_start (G : Type) t lo before :
  before + 1 = lo -> (t < lo \/ before < t -> G) -> G.
Proof. intros h rest. apply rest. lia. Qed.

Lemma study_step (G : Type) t lo previous v :
  previous + 1 = v -> (v = t -> G) -> (t < lo \/ v < t -> G) -> t < lo \/ previous < t -> G.
Proof.
intros h here rest outside.
destruct (Z.eq_dec v t) as [equal | other]; [exact (here equal) | apply rest; lia].
Qed.

Ltac study_is_positive p :=
  lazymatch p with
  | xH => constr:(true)
  | xO ?q => study_is_positive q
  | xI ?q => study_is_positive q
  | _ => constr:(false)
  end.

Ltac study_is_numeral z :=
  lazymatch z with
  | Z0 => constr:(true)
  | Zpos ?p => study_is_positive p
  | Zneg ?p => study_is_positive p
  | _ => constr:(false)
  end.

Ltac study_check_bound z :=
  lazymatch study_is_numeral z with
  | true => idtac
  | false => fail "study: the bounds must be integers written in digits, such as 6 or -3, and" z "is not"
  end.

Ltac study_check_term t :=
  let type := type of t in
  tryif unify type Z then idtac
  else fail "study: the term to study must be an integer (type Z), and" t "has type" type.

Ltac study_check_range lo hi :=
  let count := eval compute in (hi - lo + 1) in
  lazymatch eval compute in (0 <? count, count <=? 1000) with
  | (false, _) => fail "study: the bounds are reversed; write: between" hi "and" lo
  | (_, false) => fail "study: at most 1000 values can be studied, and this range has" count
  | _ => idtac
  end.

Ltac study_values t lo previous hi h :=
  tryif constr_eq previous hi then intro h
  else (
    let v := eval compute in (previous + 1) in
    refine (study_step _ t lo previous v eq_refl _ _); [intro h | study_values t lo v hi h]).

Ltac study_range t lo hi h :=
  study_check_term t; study_check_bound lo; study_check_bound hi; study_check_range lo hi;
  let before := eval compute in (lo - 1) in
  refine (study_start _ t lo before eq_refl _); study_values t lo before hi h.

Ltac study_negate z :=
  lazymatch study_is_numeral z with
  | true => eval compute in (- z)
  | false => z
  end.

(* A tactic's argument cannot start with a minus sign, hence one form per pair of signs. *)
Tactic Notation "study" constr(t) "between" constr(lo) "and" constr(hi) "as" ident(h) :=
  study_range t lo hi h.
Tactic Notation "study" constr(t) "between" "-" constr(lo) "and" constr(hi) "as" ident(h) :=
  let lo := study_negate lo in study_range t lo hi h.
Tactic Notation "study" constr(t) "between" constr(lo) "and" "-" constr(hi) "as" ident(h) :=
  let hi := study_negate hi in study_range t lo hi h.
Tactic Notation "study" constr(t) "between" "-" constr(lo) "and" "-" constr(hi) "as" ident(h) :=
  let lo := study_negate lo in let hi := study_negate hi in study_range t lo hi h.

(*fr ** Tableaux de cas *) (*en ** Tables of cases *)

(*fr Dernier cas de study sur un reste : il ne sort de 0, …, n − 1 que si n ≤ 0. *)
(*en Last case of study on a remainder: it falls outside 0, …, n − 1 only if n ≤ 0. *)
Lemma mod_out_of_range a n : a mod n < 0 \/ n - 1 < a mod n -> n <= 0.
Proof. pose proof (Z.mod_pos_bound a n). lia. Qed.

(*fr Dernier cas de study : un entier hors des bornes n'est pas entre les bornes. *)
(*en Last case of study: an integer outside the bounds is not between them. *)
Lemma out_of_range t lo hi : t < lo \/ hi < t -> ~ lo <= t <= hi.
Proof. lia. Qed.
