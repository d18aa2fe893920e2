(* The checker behind [calc]: does a relation follow from at most one other, by expanding?
   It expands both into polynomials, and divides the claim by the fact. *)
Local Set Warnings "-deprecated".
From Coq Require Import BinInt Znat PeanoNat List Bool Lia.
Import ListNotations.
Local Open Scope Z_scope.

(* Whatever is not a sum, a product or a power is an atom, known by its place in a list. *)
Inductive int_term :=
| Int (z : Z) | IntAtom (i : nat) | IntOpp (a : int_term) | IntPow (a : int_term) (k : nat)
| IntAdd (a b : int_term) | IntSub (a b : int_term) | IntMul (a b : int_term).

Inductive nat_term :=
| Num (n : nat) | NatAtom (i : nat) | NatSucc (a : nat_term) | NatPow (a : nat_term) (k : nat)
| NatAdd (a b : nat_term) | NatMul (a b : nat_term).

Inductive relation := Equal | AtMost | Less | Congruent.

Fixpoint pick {A} (default : A) (atoms : list A) (i : nat) : A :=
  match atoms, i with
  | [], _ => default
  | a :: _, O => a
  | _ :: others, S j => pick default others j
  end.

Fixpoint int_value (atoms : list Z) (t : int_term) : Z :=
  match t with
  | Int z => z
  | IntAtom i => pick 0 atoms i
  | IntOpp a => - int_value atoms a
  | IntPow a k => int_value atoms a ^ Z.of_nat k
  | IntAdd a b => int_value atoms a + int_value atoms b
  | IntSub a b => int_value atoms a - int_value atoms b
  | IntMul a b => int_value atoms a * int_value atoms b
  end.

Fixpoint nat_value (atoms : list nat) (t : nat_term) : nat :=
  match t with
  | Num n => n
  | NatAtom i => pick O atoms i
  | NatSucc a => S (nat_value atoms a)
  | NatPow a k => Nat.pow (nat_value atoms a) k
  | NatAdd a b => Nat.add (nat_value atoms a) (nat_value atoms b)
  | NatMul a b => Nat.mul (nat_value atoms a) (nat_value atoms b)
  end.

Definition int_relates (modulus : Z) r (a b : Z) : Prop :=
  match r with
  | Equal => a = b | AtMost => a <= b | Less => a < b | Congruent => (modulus | a - b)
  end.

Definition nat_relates r (a b : nat) : Prop :=
  match r with Equal => a = b | AtMost => le a b | Less => lt a b | Congruent => True end.

(* Unfolding the other side first could compute an atom such as C(89, 5). *)
Strategy expand [pick int_value nat_value int_relates nat_relates].

(* A monomial lists its atoms in order. A polynomial starts with its greatest monomial. *)
Definition monomial := list nat.
Definition polynomial := list (Z * monomial).

Fixpoint compare_atoms (m n : monomial) : comparison :=
  match m, n with
  | [], [] => Eq
  | [], _ => Lt
  | _, [] => Gt
  | i :: m', j :: n' => match Nat.compare i j with Eq => compare_atoms m' n' | c => c end
  end.

Definition compare_monomials (m n : monomial) : comparison :=
  match Nat.compare (length m) (length n) with Eq => compare_atoms m n | c => c end.

Fixpoint times_atom (i : nat) (m : monomial) : monomial :=
  match m with
  | [] => [i]
  | j :: rest => if Nat.leb i j then i :: m else j :: times_atom i rest
  end.

Fixpoint insert c m (p : polynomial) : polynomial :=
  match p with
  | [] => if c =? 0 then [] else [(c, m)]
  | (d, n) :: rest =>
      match compare_monomials m n with
      | Eq => if c + d =? 0 then rest else (c + d, n) :: rest
      | Gt => if c =? 0 then p else (c, m) :: p
      | Lt => (d, n) :: insert c m rest
      end
  end.

(* c·m·p + q *)
Fixpoint add_multiple c m (p q : polynomial) : polynomial :=
  match p with
  | [] => q
  | (d, n) :: rest => insert (c * d) (fold_right times_atom n m) (add_multiple c m rest q)
  end.

Fixpoint product (p q : polynomial) : polynomial :=
  match p with [] => [] | (c, m) :: rest => add_multiple c m q (product rest q) end.

Fixpoint power (p : polynomial) (k : nat) : polynomial :=
  match k with O => [(1, [])] | S j => product p (power p j) end.

Definition difference (p q : polynomial) := add_multiple (-1) [] q p.

Fixpoint expand (t : int_term) : polynomial :=
  match t with
  | Int z => insert z [] []
  | IntAtom i => [(1, [i])]
  | IntOpp a => difference [] (expand a)
  | IntPow a k => power (expand a) k
  | IntAdd a b => add_multiple 1 [] (expand a) (expand b)
  | IntSub a b => difference (expand a) (expand b)
  | IntMul a b => product (expand a) (expand b)
  end.

Fixpoint lift (t : nat_term) : int_term :=
  match t with
  | Num n => Int (Z.of_nat n)
  | NatAtom i => IntAtom i
  | NatSucc a => IntAdd (lift a) (Int 1)
  | NatPow a k => IntPow (lift a) k
  | NatAdd a b => IntAdd (lift a) (lift b)
  | NatMul a b => IntMul (lift a) (lift b)
  end.

(* Back to a term, for a polynomial with no negative coefficient. *)
Fixpoint written (p : polynomial) : nat_term :=
  let term c m := fold_left (fun t i => NatMul t (NatAtom i)) m (Num (Z.to_nat c)) in
  match p with
  | [] => Num 0
  | [(c, m)] => term c m
  | (c, m) :: rest => NatAdd (term c m) (written rest)
  end.

(* Quotients are only guesses: [follows] checks them, so nothing is proved about them. *)
Fixpoint divide_monomial (m by_n : monomial) : option monomial :=
  match m, by_n with
  | _, [] => Some m
  | [], _ => None
  | i :: m', j :: n' =>
      if Nat.eqb i j then divide_monomial m' n' else option_map (cons i) (divide_monomial m' by_n)
  end.

Definition divide_term (t pivot : Z * monomial) : polynomial :=
  match divide_monomial (snd t) (snd pivot) with
  | Some m => insert (Z.quot (fst t) (fst pivot)) m []
  | None => []
  end.

Fixpoint long_division (fuel : nat) (p d : polynomial) : polynomial :=
  match fuel, p, d with
  | S fuel', t :: rest, pivot :: _ =>
      match divide_term t pivot with
      | [] => long_division fuel' rest d
      | q => q ++ long_division fuel' (difference p (product q d)) d
      end
  | _, _, _ => []
  end.

Definition quotients (p d : polynomial) : list polynomial :=
  [] :: [(1, [])] :: long_division 200 p d ::
  map (fun pivot => flat_map (fun t => divide_term t pivot) p) d.

(* Atoms are known to be non-negative only among the natural numbers. *)
Definition plainly_nonneg (natural : bool) (p : polynomial) : bool :=
  forallb (fun t => (0 <=? fst t) && match snd t with [] => true | _ => natural end) p.

Definition gap r (a b : int_term) : polynomial :=
  expand match r with Less => IntSub (IntSub b a) (Int 1) | _ => IntSub b a end.

Definition accepts natural fact claim (quotient rest : polynomial) : bool :=
  match fact, claim with
  | Equal, (Equal | Congruent) | Congruent, Congruent => match rest with [] => true | _ => false end
  | Equal, (AtMost | Less) => plainly_nonneg natural rest
  | (AtMost | Less), (AtMost | Less) =>
      plainly_nonneg natural quotient && plainly_nonneg natural rest
  | _, _ => false
  end.

Definition follows natural fact a b claim x y : bool :=
  let d := gap fact a b in
  let p := gap claim x y in
  existsb (fun q => accepts natural fact claim q (difference p (product q d))) (quotients p d).

Definition nat_follows fact a b claim x y : bool :=
  match fact with
  | Congruent => false
  | _ => follows true fact (lift a) (lift b) claim (lift x) (lift y)
  end.

Fixpoint monomial_value atoms (m : monomial) : Z :=
  match m with [] => 1 | i :: rest => pick 0 atoms i * monomial_value atoms rest end.

Fixpoint value atoms (p : polynomial) : Z :=
  match p with [] => 0 | (c, m) :: rest => c * monomial_value atoms m + value atoms rest end.

Lemma calc_same_monomial m n : compare_monomials m n = Eq -> m = n.
Proof.
unfold compare_monomials. destruct (Nat.compare (length m) (length n)); try discriminate.
revert n. induction m as [|i m IH]; intros [|j n]; cbn; try easy.
destruct (Nat.compare_spec i j); try discriminate. intros same. f_equal; auto.
Qed.

Lemma calc_monomial_product atoms m n :
  monomial_value atoms (fold_right times_atom n m) =
  monomial_value atoms m * monomial_value atoms n.
Proof.
induction m as [|i m IH]; cbn [fold_right monomial_value]; [lia |].
rewrite <- Z.mul_assoc, <- IH. clear IH.
induction (fold_right times_atom n m) as [|j rest IH]; cbn [times_atom]; [reflexivity |].
destruct (Nat.leb i j); cbn [monomial_value]; [| rewrite IH]; lia.
Qed.

Lemma calc_insert atoms c m p :
  value atoms (insert c m p) = c * monomial_value atoms m + value atoms p.
Proof.
induction p as [|[d n] p IH]; cbn [insert].
- destruct (Z.eqb_spec c 0) as [-> |]; reflexivity.
- destruct (compare_monomials m n) eqn:order.
  + apply calc_same_monomial in order. subst n.
    destruct (Z.eqb_spec (c + d) 0); cbn [value]; [replace c with (- d) |]; lia.
  + cbn [value]. lia.
  + destruct (Z.eqb_spec c 0) as [-> |]; reflexivity.
Qed.

Lemma calc_add_multiple atoms c m p q :
  value atoms (add_multiple c m p q) = c * monomial_value atoms m * value atoms p + value atoms q.
Proof.
induction p as [|[d n] p IH]; cbn [add_multiple value]; [lia |].
rewrite calc_insert, calc_monomial_product, IH. lia.
Qed.

Lemma calc_product atoms p q : value atoms (product p q) = value atoms p * value atoms q.
Proof.
induction p as [|[c m] p IH]; cbn [product value]; [reflexivity |].
rewrite calc_add_multiple, IH. lia.
Qed.

Lemma calc_difference atoms p q : value atoms (difference p q) = value atoms p - value atoms q.
Proof. unfold difference. rewrite calc_add_multiple. cbn [monomial_value]. lia. Qed.

Lemma calc_expand atoms t : value atoms (expand t) = int_value atoms t.
Proof.
induction t as [| | |a IH k| | |]; cbn [expand int_value];
  rewrite ?calc_insert, ?calc_difference, ?calc_add_multiple, ?calc_product;
  cbn [value monomial_value]; try (congruence || lia).
induction k as [|k IHk]; [reflexivity |].
cbn [power]. rewrite calc_product, Nat2Z.inj_succ, Z.pow_succ_r by lia. congruence.
Qed.

Lemma calc_nonneg natural atoms p :
  (natural = true -> forall i, 0 <= pick 0 atoms i) ->
  plainly_nonneg natural p = true -> 0 <= value atoms p.
Proof.
intros signs. induction p as [|[c m] p IH]; cbn [plainly_nonneg forallb value fst snd]; [lia |].
rewrite !andb_true_iff, Z.leb_le. intros [[hc hm] hp].
apply Z.add_nonneg_nonneg; [apply Z.mul_nonneg_nonneg |]; auto.
destruct m as [|i m]; [discriminate |].
induction (i :: m); [discriminate | apply Z.mul_nonneg_nonneg; auto].
Qed.

Lemma calc_follows natural modulus atoms fact a b claim x y :
  (natural = true -> forall i, 0 <= pick 0 atoms i) ->
  follows natural fact a b claim x y = true ->
  int_relates modulus fact (int_value atoms a) (int_value atoms b) ->
  int_relates modulus claim (int_value atoms x) (int_value atoms y).
Proof.
intros signs found. apply existsb_exists in found. destruct found as [q [_ accepted]].
pose proof (calc_difference atoms (gap claim x y) (product q (gap fact a b))) as division.
revert accepted division. generalize (difference (gap claim x y) (product q (gap fact a b))).
intros rest. unfold gap. rewrite calc_product, !calc_expand.
pose proof (calc_nonneg natural atoms rest signs) as rest_sign.
pose proof (calc_nonneg natural atoms q signs) as q_sign.
destruct fact, claim; cbn [accepts int_relates int_value]; try discriminate;
  rewrite ?andb_true_iff; intros accepted division known.
2,3: rewrite known in division; specialize (rest_sign accepted); lia.
3-6: destruct accepted as [hq hr]; specialize (q_sign hq); specialize (rest_sign hr).
3-6: match type of division with context [?u * ?v] =>
       assert (0 <= u * v) by (apply Z.mul_nonneg_nonneg; lia); lia end.
all: destruct rest; [cbn [value] in division | discriminate].
- rewrite known in division. lia.
- exists 0. rewrite known in division. lia.
- destruct known as [k hk]. exists (value atoms q * k). rewrite <- Z.mul_assoc, <- hk. lia.
Qed.

Lemma calc_int_follows modulus atoms fact a b claim x y :
  follows false fact a b claim x y = true ->
  int_relates modulus fact (int_value atoms a) (int_value atoms b) ->
  int_relates modulus claim (int_value atoms x) (int_value atoms y).
Proof. apply calc_follows. discriminate. Qed.

Lemma calc_nat_follows atoms fact a b claim x y :
  nat_follows fact a b claim x y = true ->
  nat_relates fact (nat_value atoms a) (nat_value atoms b) ->
  nat_relates claim (nat_value atoms x) (nat_value atoms y).
Proof.
assert (picked : forall i, pick 0 (map Z.of_nat atoms) i = Z.of_nat (pick O atoms i)).
{ induction atoms; intros [|i]; cbn; auto. }
assert (lifted : forall t, int_value (map Z.of_nat atoms) (lift t) = Z.of_nat (nat_value atoms t)).
{ induction t; cbn [lift int_value nat_value];
    rewrite ?Nat2Z.inj_pow, ?Nat2Z.inj_mul, ?picked; congruence || lia. }
assert (signs : true = true -> forall i, 0 <= pick 0 (map Z.of_nat atoms) i).
{ intros _ i. rewrite picked. lia. }
pose proof (calc_follows true 0 _ fact (lift a) (lift b) claim (lift x) (lift y) signs) as sound.
rewrite !lifted in sound. clear picked lifted signs.
destruct fact; [| | | discriminate]; intros found; specialize (sound found);
  destruct claim; cbn [int_relates nat_relates] in *; try exact (fun _ => I); lia.
Qed.
