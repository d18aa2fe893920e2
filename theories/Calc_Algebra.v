(* The algebra that [calc] does unasked: expanding sums and products, also in the arguments
   of a function and under a sum. On nat, also the laws of exponents, and a subtraction whose
   sign is plain. It uses no fact, except the one given to [algebra_using]. *)
Local Set Warnings "-deprecated".
From Coq Require Import BinInt PeanoNat List Lia.
From Beginnerside Require Import Calc_Polynomial.

Ltac is_nat_numeral n := lazymatch n with O => true | S ?m => is_nat_numeral m | _ => false end.

Ltac is_positive_numeral p :=
  lazymatch p with
  | xH => true
  | xO ?q => is_positive_numeral q
  | xI ?q => is_positive_numeral q
  | _ => false
  end.

Ltac is_numeral t :=
  lazymatch t with
  | Z0 => true
  | Zpos ?p => is_positive_numeral p
  | Zneg ?p => is_positive_numeral p
  | _ => is_nat_numeral t
  end.

Ltac is_small_exponent k :=
  lazymatch is_numeral k with
  | true => eval compute in ((0 <=? k) && (k <=? 1000))%Z%bool
  | false => false
  end.

Ltac with_item t items :=
  lazymatch items with
  | nil => constr:(t :: nil)
  | t :: _ => items
  | ?first :: ?rest => let rest := with_item t rest in constr:(first :: rest)
  end.

Ltac place_of t items :=
  lazymatch items with
  | t :: _ => constr:(O)
  | _ :: ?rest => let i := place_of t rest in constr:(S i)
  end.

Ltac with_atoms t atoms :=
  let both a b := let atoms := with_atoms a atoms in with_atoms b atoms in
  let base a expands :=
    lazymatch expands with true => with_atoms a atoms | false => with_item t atoms end in
  lazymatch is_numeral t with
  | true => atoms
  | false =>
      lazymatch t with
      | S ?a => with_atoms a atoms
      | ?a + ?b => both a b
      | ?a * ?b => both a b
      | ?a ^ ?k => let expands := is_numeral k in base a expands
      | (- ?a)%Z => with_atoms a atoms
      | (?a + ?b)%Z => both a b
      | (?a - ?b)%Z => both a b
      | (?a * ?b)%Z => both a b
      | (?a ^ ?k)%Z => let expands := is_small_exponent k in base a expands
      | _ => with_item t atoms
      end
  end.

Ltac read t atoms :=
  let both node a b := let a := read a atoms in let b := read b atoms in constr:(node a b) in
  let atom node := let i := place_of t atoms in constr:(node i) in
  let T := type of t in
  lazymatch is_numeral t with
  | true => lazymatch T with nat => constr:(Num t) | Z => constr:(Int t) end
  | false =>
      lazymatch t with
      | S ?a => let a := read a atoms in constr:(NatSucc a)
      | ?a + ?b => both NatAdd a b
      | ?a * ?b => both NatMul a b
      | ?a ^ ?k =>
          lazymatch is_numeral k with
          | true => let a := read a atoms in constr:(NatPow a k)
          | false => atom NatAtom
          end
      | (- ?a)%Z => let a := read a atoms in constr:(IntOpp a)
      | (?a + ?b)%Z => both IntAdd a b
      | (?a - ?b)%Z => both IntSub a b
      | (?a * ?b)%Z => both IntMul a b
      | (?a ^ ?k)%Z =>
          lazymatch is_small_exponent k with
          | true => let a := read a atoms in constr:(IntPow a (Z.to_nat k))
          | false => atom IntAtom
          end
      | _ => lazymatch eval hnf in T with nat => atom NatAtom | Z => atom IntAtom end
      end
  end.

(* Calls [k] with the relation, the two sides and the modulus. *)
Ltac with_sides P k :=
  lazymatch P with
  | ?a = ?b => k Equal a b 0%Z
  | ?a <= ?b => k AtMost a b 0%Z
  | ?a < ?b => k Less a b 0%Z
  | (?a <= ?b)%Z => k AtMost a b 0%Z
  | (?a < ?b)%Z => k Less a b 0%Z
  | (?n | ?a - ?b)%Z => k Congruent a b n
  end.

(* The goal is [fact -> claim] from here on. *)
Ltac with_goal k :=
  lazymatch goal with
  | |- ?F -> ?G =>
      with_sides F ltac:(fun fact a b m => with_sides G ltac:(fun claim x y n =>
        lazymatch fact with Congruent => constr_eq m n | _ => idtac end;
        let T := type of x in
        let T := eval hnf in T in
        let atoms := with_atoms x (@nil T) in
        let atoms := with_atoms y atoms in
        let atoms := with_atoms a atoms in
        let atoms := with_atoms b atoms in
        k atoms fact a b claim x y n))
  end.

Ltac by_expanding :=
  with_goal ltac:(fun atoms fact a b claim x y n =>
    let a := read a atoms in let b := read b atoms in
    let x := read x atoms in let y := read y atoms in
    let conclude test sound :=
      lazymatch eval vm_compute in test with
      | true => exact_no_check (sound (@eq_refl bool true <: test = true))
      end in
    lazymatch type of atoms with
    | list nat =>
        conclude (nat_follows fact a b claim x y) (calc_nat_follows atoms fact a b claim x y)
    | list Z =>
        conclude (follows false fact a b claim x y) (calc_int_follows n atoms fact a b claim x y)
    end).

Ltac assume_nothing :=
  lazymatch goal with
  | |- ?G =>
      with_sides G ltac:(fun _ x _ _ =>
        let T := type of x in
        lazymatch eval hnf in T with
        | nat => generalize (@eq_refl nat 0)
        | Z => generalize (@eq_refl Z 0%Z)
        end)
  end.

(* Unlike [replace], it matches letter for letter, and so computes nothing. *)
Ltac put new old prove :=
  lazymatch goal with
  | |- ?G =>
      let same := fresh in
      assert (same : old = new); [solve [prove] |];
      lazymatch eval pattern old in G with
      | ?P _ => refine (@eq_ind_r _ new P _ old same); clear same; cbv beta
      end
  end.

Lemma calc_sub_exact a b d : a = b + d -> a - b = d.
Proof. lia. Qed.

Lemma calc_sub_zero a b : a <= b -> a - b = 0.
Proof. lia. Qed.

Lemma calc_sub_same a b c d : a + d = c + b -> a - b = c - d.
Proof. lia. Qed.

Lemma calc_pow_split x e u v : e = u + v -> x ^ e = x ^ u * x ^ v.
Proof. intros ->. apply Nat.pow_add_r. Qed.

Lemma calc_same_value {A B} (f g : A -> B) x y : f = g -> x = y -> f x = g y.
Proof. intros -> ->. reflexivity. Qed.

Ltac term_of p atoms :=
  let t := eval vm_compute in (written p) in eval cbv [nat_value pick] in (nat_value atoms t).

Ltac by_lemma lemma := refine lemma; assume_nothing; by_expanding.

Ltac tidy_subtraction a b :=
  let atoms := with_atoms (a + b) (@nil nat) in
  let x := read a atoms in let y := read b atoms in
  let p := constr:(gap Equal (lift y) (lift x)) in
  lazymatch eval vm_compute in (plainly_nonneg true p, plainly_nonneg true (difference nil p)) with
  | (true, _) =>
      let d := term_of p atoms in put d (a - b) ltac:(by_lemma uconstr:(calc_sub_exact a b d _))
  | (_, true) => put 0 (a - b) ltac:(by_lemma uconstr:(calc_sub_zero a b _))
  end.

Ltac tidy_power x e :=
  lazymatch is_numeral e with false => idtac end;
  let atoms := with_atoms e (@nil nat) in
  let t := read e atoms in
  let to_numeral p :=
    let k := term_of p atoms in put (x ^ k) (x ^ e) ltac:(by_lemma uconstr:(f_equal (Nat.pow x) _)) in
  let split_into p q :=
    let u := term_of p atoms in
    let v := term_of q atoms in
    put (x ^ u * x ^ v) (x ^ e) ltac:(by_lemma uconstr:(calc_pow_split x e u v _)) in
  lazymatch x with
  | 1 => put 1 (1 ^ e) ltac:(exact (Nat.pow_1_l e))
  | _ =>
      let p := eval vm_compute in (expand (lift t)) in
      lazymatch p with
      | nil => to_numeral p
      | (_, nil) :: nil => to_numeral p
      | ?first :: ?second :: ?rest => split_into (first :: nil) (second :: rest)
      | (?c, ?m) :: nil =>
          assert_fails (constr_eq c 1%Z); split_into ((1%Z, m) :: nil) (((c - 1)%Z, m) :: nil)
      end
  end.

Ltac tidy :=
  repeat match goal with
  | |- context [?a - ?b] => tidy_subtraction a b
  | |- context [?x ^ ?e] => tidy_power x e
  end.

Ltac same_sides := lazymatch goal with |- ?a = ?b => constr_eq a b; exact (@eq_refl _ a) end.

(* Runs [k] on the items of a list until it succeeds. *)
Ltac for_some items k :=
  lazymatch items with ?item :: ?rest => first [k item | for_some rest k] end.

(* Whether two atoms are worth comparing. Unlike letters in one place rule that out at once. *)
Ltac look_alike x y :=
  lazymatch constr:((x, y)) with
  | (_ - _, _ - _) => idtac
  | _ => same_shape x y
  end
with same_shape x y :=
  lazymatch x with
  | ?f ?a =>
      lazymatch y with
      | ?g ?b => same_shape f g; tryif (is_var a; is_var b) then constr_eq a b else idtac
      end
  | _ => constr_eq x y
  end.

(* Writes each of the atoms like an earlier one, if [prove] shows the two to be equal. *)
Ltac merge_into earlier atoms prove :=
  lazymatch atoms with
  | nil => idtac
  | ?y :: ?rest =>
      tryif first [ let _ := place_of y earlier in idtac
                  | for_some earlier ltac:(fun x => look_alike x y; put x y prove) ]
      then merge_into earlier rest prove
      else merge_into (y :: earlier) rest prove
  end.

Ltac merge_atoms prove :=
  with_goal ltac:(fun atoms _ _ _ _ _ _ _ =>
    lazymatch type of atoms with list ?T => merge_into (@nil T) atoms prove end).

(* When the claim's own atoms are already known to differ. *)
Ltac merge_atoms_of_fact prove :=
  with_goal ltac:(fun atoms _ _ _ _ x y _ =>
    lazymatch type of atoms with
    | list ?T => let own := with_atoms x (@nil T) in let own := with_atoms y own in
                 merge_into own atoms prove
    end).

(* Proves two sums equal, with [bounds] for their bounds and [terms] for their general terms.
   Nat_Calc defines it. *)
Ltac compare_sums bounds terms := fail.

Lemma calc_divide_sub_0 n a : (n | a)%Z <-> (n | a - 0)%Z.
Proof. now rewrite Z.sub_0_r. Qed.

(* Calls [k] with the same fact, in a form that [with_sides] reads. *)
Ltac with_oriented h k :=
  let via P := let known := fresh in assert (known : P) by exact h; k known in
  lazymatch type of h with
  | ?a >= ?b => via (b <= a)
  | ?a > ?b => via (b < a)
  | (?a >= ?b)%Z => k (Z.ge_le a b h)
  | (?a > ?b)%Z => k (Z.gt_lt a b h)
  | (?n | ?a)%Z => k (proj1 (calc_divide_sub_0 n a) h)
  | ?P =>
      tryif with_sides P ltac:(fun _ _ _ _ => idtac) then k h
      else (let Q := eval red in P in lazymatch Q with (_ | _ - _)%Z => via Q end)
  end.

Ltac orient_goal :=
  lazymatch goal with
  | |- ?a >= ?b => change (b <= a)
  | |- ?a > ?b => change (b < a)
  | |- (?a >= ?b)%Z => refine (Z.le_ge b a _)
  | |- (?a > ?b)%Z => refine (Z.lt_gt b a _)
  | |- ?G =>
      first [ with_sides G ltac:(fun _ _ _ _ => idtac)
            | red; lazymatch goal with |- (_ | _ - _)%Z => idtac end ]
  end.

Ltac algebra := first [same_sides | orient_goal; assume_nothing; expand_everywhere]
with expand_everywhere :=
  first [by_expanding | progress (tidy; merge_atoms ltac:(idtac; same_atom)); by_expanding]
with same_atom :=
  lazymatch goal with
  | |- ?a - ?b = ?c - ?d => refine (calc_sub_same a b c d _); algebra
  | _ => first [compare_sums ltac:(idtac; algebra) ltac:(idtac; algebra) | same_arguments]
  end
with same_arguments :=
  first [ same_sides
        | lazymatch goal with
          | |- ?f ?x = ?g ?y => refine (calc_same_value f g x y _ _); [same_arguments | algebra]
          end ].

Ltac algebra_using h :=
  orient_goal; with_oriented h ltac:(fun known => generalize known; expand_everywhere).

(* For trying many facts on one goal: [prepare] does once what [prepared_using] then skips. *)
Ltac prepare := orient_goal; assume_nothing; tidy; merge_atoms ltac:(idtac; same_atom); intros _.

Ltac prepared_using h :=
  with_oriented h ltac:(fun known =>
    generalize known; tidy; merge_atoms_of_fact ltac:(idtac; same_atom); by_expanding).
