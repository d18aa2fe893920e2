(* Congruences, written a ≡ b [n], or a == b [n] in ASCII. *)
From Beginnerside Require Import Z_Base Z_Divide.

(*fr ** Congruences *) (*en ** Congruences *)

(*fr a est congru à b modulo n quand n divise a − b. Le signe ≡ se tape aussi ==. *)
(*en a is congruent to b modulo n when n divides a − b. The sign ≡ can be typed as ==. *)
Definition congruent (a b n : Z) : Prop := (n | a - b).

(* Coq's own grammar reads "b [n]" as b applied to a one-element list. So the right-hand side
   gets a small grammar in which no argument starts with a bracket. Its one limit: a numeral
   given to a function needs parentheses around the call, as in a ≡ (gcd b 6) [n]. *)
Declare Custom Entry congr_side.
Declare Custom Entry congr_argument.
Declare Custom Entry congr_modulus.

Notation "[ n ]" := n (in custom congr_modulus at level 0, n constr at level 200, format "[ n ]").
Notation "x" := x (in custom congr_argument at level 0, x global).
Notation "( x )" := x (in custom congr_argument at level 0, x constr at level 200).
Notation "x" := x (in custom congr_side at level 0, x constr at level 0).
Notation "( x )" := x (in custom congr_side at level 0, x at level 50, only printing).
Notation "f x" := (f x)
  (in custom congr_side at level 10, left associativity,
   x custom congr_argument at level 0, only parsing).
Notation "x ^ y" := (x ^ y) (in custom congr_side at level 30, right associativity).
Notation "- x" := (- x) (in custom congr_side at level 35, right associativity).
Notation "x * y" := (x * y) (in custom congr_side at level 40, left associativity).
Notation "x / y" := (x / y) (in custom congr_side at level 40, left associativity).
Notation "x 'mod' y" := (x mod y) (in custom congr_side at level 40, left associativity).
Notation "x + y" := (x + y) (in custom congr_side at level 50, left associativity).
Notation "x - y" := (x - y) (in custom congr_side at level 50, left associativity).

Notation "a ≡ b n" := (congruent a b n)
  (at level 70, b custom congr_side at level 50, n custom congr_modulus at level 0).
Notation "a == b n" := (congruent a b n)
  (at level 70, b custom congr_side at level 50, n custom congr_modulus at level 0, only parsing).

(*fr La congruence est réflexive. *)
(*en Congruence is reflexive. *)
Lemma congr_refl a n : a ≡ a [n].
Proof. exists 0. ring. Qed.

(*fr La congruence est symétrique. *)
(*en Congruence is symmetric. *)
Lemma congr_sym a b n : a ≡ b [n] -> b ≡ a [n].
Proof. intros [k hk]. exists (- k). lia. Qed.

(*fr La congruence est transitive. *)
(*en Congruence is transitive. *)
Lemma congr_trans b a c n : a ≡ b [n] -> b ≡ c [n] -> a ≡ c [n].
Proof.
unfold congruent. intros hab hbc.
replace (a - c) with ((a - b) + (b - c)) by ring.
apply divide_add; assumption.
Qed.

(*fr Être congru à 0 modulo n, c'est être divisible par n. *)
(*en To be congruent to 0 modulo n is to be divisible by n. *)
Lemma congr_0_equiv a n : a ≡ 0 [n] <-> (n | a).
Proof. unfold congruent. rewrite Z.sub_0_r. reflexivity. Qed.

(*fr Tout entier est congru à son reste. *)
(*en Every integer is congruent to its remainder. *)
Lemma congr_mod a n : a ≡ a mod n [n].
Proof. exists (a / n). pose proof (div_mod a n). lia. Qed.

(*fr Deux entiers sont congrus si et seulement s'ils ont le même reste. *)
(*en Two integers are congruent if and only if they have the same remainder. *)
Lemma congr_mod_equiv a b n : a ≡ b [n] <-> a mod n = b mod n.
Proof.
split.
- intros [k hk]. replace a with (b + k * n) by lia. apply mod_add_multiple.
- intros h. exists (a / n - b / n). pose proof (div_mod a n). pose proof (div_mod b n). lia.
Qed.

(*fr On peut additionner deux congruences : somme membre à membre. *)
(*en Two congruences can be added: the sum, side by side. *)
Lemma congr_add a b c d n : a ≡ b [n] -> c ≡ d [n] -> a + c ≡ b + d [n].
Proof. intros [k hk] [l hl]. exists (k + l). lia. Qed.

(*fr On peut soustraire deux congruences : différence membre à membre. *)
(*en Two congruences can be subtracted: the difference, side by side. *)
Lemma congr_sub a b c d n : a ≡ b [n] -> c ≡ d [n] -> a - c ≡ b - d [n].
Proof. intros [k hk] [l hl]. exists (k - l). lia. Qed.

(*fr On peut multiplier deux congruences : produit membre à membre. *)
(*en Two congruences can be multiplied: the product, side by side. *)
Lemma congr_mul a b c d n : a ≡ b [n] -> c ≡ d [n] -> a * c ≡ b * d [n].
Proof.
unfold congruent. intros hab hcd.
replace (a * c - b * d) with (c * (a - b) + b * (c - d)) by ring.
apply divide_linear; assumption.
Qed.

(*fr On peut élever les deux membres d'une congruence à une même puissance. *)
(*en Both sides of a congruence can be raised to the same power. *)
Lemma congr_pow a b k n : a ≡ b [n] -> a ^ k ≡ b ^ k [n].
Proof.
intros h. destruct (le_or_lt 0 k) as [hk | hk].
- revert k hk. apply nonneg_induction; [apply congr_refl |].
  intros k hk IH. rewrite !pow_succ by exact hk. apply congr_mul; assumption.
- rewrite !Z.pow_neg_r by exact hk. apply congr_refl.
Qed.

(*fr Si a est congru à 1, toutes ses puissances le sont aussi. *)
(*en If a is congruent to 1, so are all its powers. *)
Lemma congr_pow_1 a k n : 0 <= k -> a ≡ 1 [n] -> a ^ k ≡ 1 [n].
Proof. intros hk h. rewrite <- (pow_1_l k hk). apply congr_pow, h. Qed.

(*fr Une congruence modulo n reste vraie modulo tout diviseur de n. *)
(*en A congruence modulo n also holds modulo any divisor of n. *)
Lemma congr_divisor n d a b : (d | n) -> a ≡ b [n] -> a ≡ b [d].
Proof. apply Z.divide_trans. Qed.

(*fr Si deux entiers sont congrus modulo n, n divise l'un si et seulement s'il divise l'autre. *)
(*en If two integers are congruent modulo n, n divides one if and only if it divides the other. *)
Lemma congr_divide_equiv a b n : a ≡ b [n] -> ((n | a) <-> (n | b)).
Proof. intros h. apply congr_mod_equiv in h. rewrite <- !mod_0_divide_equiv, h. reflexivity. Qed.

(*fr ** Calcul sur les restes *) (*en ** Computing with remainders *)

(*fr Le reste d'une somme ne dépend que des restes de ses termes. *)
(*en The remainder of a sum depends only on the remainders of its terms. *)
Lemma mod_add a b n : (a + b) mod n = (a mod n + b mod n) mod n.
Proof. apply congr_mod_equiv, congr_add; apply congr_mod. Qed.

(*fr Le reste d'une différence ne dépend que des restes de ses termes. *)
(*en The remainder of a difference depends only on the remainders of its terms. *)
Lemma mod_sub a b n : (a - b) mod n = (a mod n - b mod n) mod n.
Proof. apply congr_mod_equiv, congr_sub; apply congr_mod. Qed.

(*fr Le reste d'un produit ne dépend que des restes de ses facteurs. *)
(*en The remainder of a product depends only on the remainders of its factors. *)
Lemma mod_mul a b n : (a * b) mod n = ((a mod n) * (b mod n)) mod n.
Proof. apply congr_mod_equiv, congr_mul; apply congr_mod. Qed.

(*fr Le reste d'une puissance de a ne dépend que du reste de a. *)
(*en The remainder of a power of a depends only on the remainder of a. *)
Lemma mod_pow a k n : a ^ k mod n = (a mod n) ^ k mod n.
Proof. apply congr_mod_equiv, congr_pow, congr_mod. Qed.

(*fr Prendre deux fois le reste ne change rien. *)
(*en Taking the remainder twice changes nothing. *)
Lemma mod_mod a n : (a mod n) mod n = a mod n.
Proof. apply congr_mod_equiv, congr_sym, congr_mod. Qed.
