(* Algebra, order and powers on Z, under names that read the same on every Coq. *)
Local Set Warnings "-deprecated".
From Coq Require Export ZArith Lia.
From Beginnerside Require Export Symbols.

#[global] Open Scope Z_scope.

Notation "x ≤ y" := (x <= y) (only parsing) : Z_scope.
Notation "x ≥ y" := (x >= y) (only parsing) : Z_scope.
Notation "x ≤ y ≤ z" := (x <= y <= z) (only parsing) : Z_scope.
Notation "x ≤ y < z" := (x <= y < z) (only parsing) : Z_scope.
Notation "x < y ≤ z" := (x < y <= z) (only parsing) : Z_scope.

(* Left alone, simpl turns 2 * n into a case analysis on the binary digits of n. *)
Arguments Z.add !x !y.
Arguments Z.sub !m !n /.
Arguments Z.mul !x !y.
Arguments Z.pow : simpl never.
Arguments Z.div : simpl never.
Arguments Z.modulo : simpl never.

(*fr ** Calcul dans ℤ *) (*en ** Algebra in ℤ *)

(*fr L'addition est commutative. *)
(*en Addition is commutative. *)
Lemma add_comm a b : a + b = b + a.
Proof. exact (Z.add_comm a b). Qed.

(*fr L'addition est associative. *)
(*en Addition is associative. *)
Lemma add_assoc a b c : a + (b + c) = a + b + c.
Proof. exact (Z.add_assoc a b c). Qed.

(*fr La multiplication est commutative. *)
(*en Multiplication is commutative. *)
Lemma mul_comm a b : a * b = b * a.
Proof. exact (Z.mul_comm a b). Qed.

(*fr La multiplication est associative. *)
(*en Multiplication is associative. *)
Lemma mul_assoc a b c : a * (b * c) = a * b * c.
Proof. exact (Z.mul_assoc a b c). Qed.

(*fr Le produit est distributif sur la somme. *)
(*en Products distribute over sums. *)
Lemma mul_add_distr a b c : a * (b + c) = a * b + a * c.
Proof. exact (Z.mul_add_distr_l a b c). Qed.

(*fr Deux entiers sont égaux si et seulement si leur différence est nulle. *)
(*en Two integers are equal if and only if their difference is zero. *)
Lemma sub_eq_0_equiv a b : a - b = 0 <-> a = b.
Proof. exact (Z.sub_move_0_r a b). Qed.

(*fr On peut simplifier un même terme dans les deux membres d'une égalité. *)
(*en The same term can be cancelled from both sides of an equality. *)
Lemma add_cancel c a b : c + a = c + b -> a = b.
Proof. apply Z.add_cancel_l. Qed.

(*fr On peut simplifier une égalité par un facteur non nul. *)
(*en A non-zero factor can be cancelled from both sides of an equality. *)
Lemma mul_cancel c a b : c <> 0 -> c * a = c * b -> a = b.
Proof. intros hc. apply Z.mul_cancel_l, hc. Qed.

(*fr Si un produit est nul, l'un de ses facteurs est nul. *)
(*en If a product is zero, one of its factors is zero. *)
Lemma mul_eq_0 a b : a * b = 0 -> a = 0 \/ b = 0.
Proof. apply Z.mul_eq_0. Qed.

(*fr Disjonction de cas : deux entiers sont égaux ou différents. *)
(*en Case split: two integers are equal or different. *)
Lemma eq_or_neq (a b : Z) : a = b \/ a <> b.
Proof. exact (Z.eq_decidable a b). Qed.

(*fr ** Ordre *) (*en ** Order *)

(*fr L'ordre ≤ est réflexif. *)
(*en The order ≤ is reflexive. *)
Lemma le_refl a : a <= a.
Proof. exact (Z.le_refl a). Qed.

(*fr L'ordre ≤ est transitif. *)
(*en The order ≤ is transitive. *)
Lemma le_trans a b c : a <= b -> b <= c -> a <= c.
Proof. exact (Z.le_trans a b c). Qed.

(*fr L'ordre ≤ est antisymétrique : égalité par double inégalité. *)
(*en The order ≤ is antisymmetric: equality from two inequalities. *)
Lemma le_antisym a b : a <= b -> b <= a -> a = b.
Proof. exact (Z.le_antisymm a b). Qed.

(*fr Transitivité : une inégalité stricte suivie d'une inégalité large. *)
(*en Transitivity: a strict inequality followed by a weak one. *)
Lemma lt_le_trans a b c : a < b -> b <= c -> a < c.
Proof. exact (Z.lt_le_trans a b c). Qed.

(*fr Transitivité : une inégalité large suivie d'une inégalité stricte. *)
(*en Transitivity: a weak inequality followed by a strict one. *)
Lemma le_lt_trans a b c : a <= b -> b < c -> a < c.
Proof. exact (Z.le_lt_trans a b c). Qed.

(*fr Une inégalité stricte entraîne l'inégalité large. *)
(*en A strict inequality implies the weak one. *)
Lemma lt_le a b : a < b -> a <= b.
Proof. exact (Z.lt_le_incl a b). Qed.

(*fr Aucun entier n'est strictement inférieur à lui-même. *)
(*en No integer is less than itself. *)
Lemma lt_irrefl a : ~ a < a.
Proof. exact (Z.lt_irrefl a). Qed.

(*fr La négation de a ≤ b est b < a. *)
(*en The negation of a ≤ b is b < a. *)
Lemma not_le_equiv a b : ~ a <= b <-> b < a.
Proof. exact (Z.nle_gt a b). Qed.

(*fr Disjonction de cas : si a ≤ b, alors a < b ou a = b. *)
(*en Case split: if a ≤ b, then a < b or a = b. *)
Lemma le_cases a b : a <= b -> a < b \/ a = b.
Proof. apply Z.lt_eq_cases. Qed.

(*fr Disjonction de cas : l'ordre est total, a ≤ b ou b < a. *)
(*en Case split: the order is total, a ≤ b or b < a. *)
Lemma le_or_lt a b : a <= b \/ b < a.
Proof. exact (Z.le_gt_cases a b). Qed.

(*fr Entre entiers, a < b équivaut à a + 1 ≤ b. *)
(*en Between integers, a < b is the same as a + 1 ≤ b. *)
Lemma lt_succ_le_equiv a b : a < b <-> a + 1 <= b.
Proof. symmetry. exact (Z.le_succ_l a b). Qed.

(*fr On peut additionner deux inégalités membre à membre. *)
(*en Two inequalities can be added side by side. *)
Lemma add_le_mono a b c d : a <= b -> c <= d -> a + c <= b + d.
Proof. exact (Z.add_le_mono a b c d). Qed.

(*fr Ajouter un entier strictement positif donne un résultat strictement plus grand. *)
(*en Adding a positive integer gives a greater result. *)
Lemma lt_add_pos a b : 0 < a -> b < a + b.
Proof. exact (Z.lt_add_pos_l a b). Qed.

(*fr Pour prouver un encadrement, on peut retrancher un même entier à ses trois membres. *)
(*en To prove a double inequality, the same integer can be subtracted from all three parts. *)
Lemma sub_bounds c a lo hi : lo - c <= a - c <= hi - c -> lo <= a <= hi.
Proof. lia. Qed.

(*fr On peut multiplier une inégalité par un entier positif ou nul. *)
(*en An inequality can be multiplied by a non-negative integer. *)
Lemma mul_le_mono c a b : 0 <= c -> a <= b -> c * a <= c * b.
Proof. exact (Z.mul_le_mono_nonneg_l a b c). Qed.

(*fr La somme de deux entiers positifs ou nuls est positive ou nulle. *)
(*en The sum of two non-negative integers is non-negative. *)
Lemma add_nonneg a b : 0 <= a -> 0 <= b -> 0 <= a + b.
Proof. exact (Z.add_nonneg_nonneg a b). Qed.

(*fr Le produit de deux entiers positifs ou nuls est positif ou nul. *)
(*en The product of two non-negative integers is non-negative. *)
Lemma mul_nonneg a b : 0 <= a -> 0 <= b -> 0 <= a * b.
Proof. exact (Z.mul_nonneg_nonneg a b). Qed.

(*fr ** Récurrence *) (*en ** Induction *)

(*fr Principe de récurrence sur les entiers positifs ou nuls. *)
(*en Induction on the non-negative integers. *)
Lemma nonneg_induction (P : Z -> Prop) :
  P 0 -> (forall n, 0 <= n -> P n -> P (n + 1)) -> forall n, 0 <= n -> P n.
Proof. exact (natlike_ind P). Qed.

(*fr Récurrence forte : on suppose la propriété vraie à tous les rangs précédents. *)
(*en Strong induction: the property is assumed at every earlier rank. *)
Lemma strong_induction (P : Z -> Prop) :
  (forall n, 0 <= n -> (forall k, 0 <= k < n -> P k) -> P n) -> forall n, 0 <= n -> P n.
Proof. intros step. apply Zlt_0_ind. intros n below hn. exact (step n hn below). Qed.

(*fr ** Puissances *) (*en ** Powers *)

(*fr Une puissance d'exposant 0 vaut 1. *)
(*en A power with exponent 0 is 1. *)
Lemma pow_0_r a : a ^ 0 = 1.
Proof. reflexivity. Qed.

(*fr Puissance d'exposant n + 1 : un facteur de plus. *)
(*en Power with exponent n + 1: one more factor. *)
Lemma pow_succ a n : 0 <= n -> a ^ (n + 1) = a * a ^ n.
Proof. exact (Z.pow_succ_r a n). Qed.

(*fr Puissance dont l'exposant est une somme. *)
(*en Power whose exponent is a sum. *)
Lemma pow_add a m n : 0 <= m -> 0 <= n -> a ^ (m + n) = a ^ m * a ^ n.
Proof. exact (Z.pow_add_r a m n). Qed.

(*fr Puissance dont l'exposant est un produit : puissance d'une puissance. *)
(*en Power whose exponent is a product: a power of a power. *)
Lemma pow_mul a m n : 0 <= m -> 0 <= n -> a ^ (m * n) = (a ^ m) ^ n.
Proof. exact (Z.pow_mul_r a m n). Qed.

(*fr La puissance d'un produit est le produit des puissances. *)
(*en The power of a product is the product of the powers. *)
Lemma pow_mul_distr a b n : (a * b) ^ n = a ^ n * b ^ n.
Proof. exact (Z.pow_mul_l a b n). Qed.

(*fr Toute puissance de 1 vaut 1. *)
(*en Every power of 1 is 1. *)
Lemma pow_1_l n : 0 <= n -> 1 ^ n = 1.
Proof. exact (Z.pow_1_l n). Qed.

(*fr Une puissance paire de −1 vaut 1. *)
(*en An even power of −1 is 1. *)
Lemma pow_minus_1_even n : 0 <= n -> (-1) ^ (2 * n) = 1.
Proof. intros hn. rewrite Z.pow_mul_r by lia. exact (Z.pow_1_l n hn). Qed.

(*fr Une puissance impaire de −1 vaut −1. *)
(*en An odd power of −1 is −1. *)
Lemma pow_minus_1_odd n : 0 <= n -> (-1) ^ (2 * n + 1) = -1.
Proof. intros hn. rewrite pow_succ, pow_minus_1_even by lia. reflexivity. Qed.

(*fr Les puissances d'un entier strictement positif sont strictement positives. *)
(*en The powers of a positive integer are positive. *)
Lemma pow_pos a n : 0 < a -> 0 <= n -> 0 < a ^ n.
Proof. exact (Z.pow_pos_nonneg a n). Qed.

(*fr Un carré est positif ou nul. *)
(*en A square is non-negative. *)
Lemma square_nonneg a : 0 <= a ^ 2.
Proof. rewrite Z.pow_2_r. apply Z.square_nonneg. Qed.
