(* Prime numbers, and a primality test that Coq can run. *)
From Beginnerside Require Import Z_Base Z_Divide Z_Gcd.

(*fr ** Nombres premiers *) (*en ** Prime numbers *)

(*fr p est premier quand p > 1 et qu'aucun entier strictement entre 1 et p ne le divise. *)
(*en p is prime when p > 1 and no integer strictly between 1 and p divides it. *)
Definition prime (p : Z) : Prop := 1 < p /\ forall a, 1 < a < p -> ~ (a | p).

(*fr Un nombre premier est strictement supérieur à 1. *)
(*en A prime is greater than 1. *)
Lemma prime_gt_1 p : prime p -> 1 < p.
Proof. intros [h _]. exact h. Qed.

(*fr Le seul diviseur d'un nombre premier qui dépasse 1 est ce nombre lui-même. *)
(*en The only divisor of a prime that exceeds 1 is that prime itself. *)
Lemma prime_divisor_eq a p : prime p -> 1 < a -> (a | p) -> a = p.
Proof.
intros [hp none] ha h. destruct (le_cases a p) as [below | equal].
- apply divide_le; [lia | exact h].
- destruct (none a (conj ha below) h).
- exact equal.
Qed.

(*fr p est premier si et seulement si p > 1 et ses seuls diviseurs sont ±1 et ±p. *)
(*en p is prime if and only if p > 1 and its only divisors are ±1 and ±p. *)
Lemma prime_no_strict_divisor p :
  prime p <-> 1 < p /\ forall a, (a | p) -> a = 1 \/ a = -1 \/ a = p \/ a = - p.
Proof.
split.
- intros hp. pose proof (prime_gt_1 p hp) as large. split; [exact large |]. intros a h.
  assert (1 < a -> a = p) by (intro; apply prime_divisor_eq; assumption).
  assert (1 < - a -> - a = p).
  { intro. apply divide_opp_l_equiv in h. apply prime_divisor_eq; assumption. }
  assert (a <> 0) by (intros ->; apply divide_0_l in h; lia).
  lia.
- intros [large only]. split; [exact large |]. intros a ha h. apply only in h. lia.
Qed.

(*fr Pour savoir si p est premier, il suffit de chercher un diviseur jusqu'à sa racine carrée. *)
(*en To know whether p is prime, it is enough to look for a divisor up to its square root. *)
Lemma prime_no_strict_divisor_below_sqrt p :
  prime p <-> 1 < p /\ forall a, 1 < a <= Z.sqrt p -> ~ (a | p).
Proof.
split; intros [large none]; (split; [exact large |]); intros a ha.
- apply none. pose proof (Z.sqrt_lt_lin p large). lia.
- intros [b hb]. assert (1 < b) by nia.
  destruct (le_or_lt a b).
  + apply (none a); [| exists b; exact hb]. rewrite <- Z.sqrt_le_square by lia. nia.
  + apply (none b); [| exists a; lia]. rewrite <- Z.sqrt_le_square by lia. nia.
Qed.

(* True when none of the [count] integers from [a] upwards divides [n]. It recurses on the
   binary digits of [count], so it builds no unary number and stops at the first divisor. *)
Fixpoint no_divisor_from (n a : Z) (count : positive) : bool :=
  match count with
  | xH => negb (n mod a =? 0)
  | xO half => if no_divisor_from n a half then no_divisor_from n (a + Zpos half) half else false
  | xI half =>
      if n mod a =? 0 then false
      else if no_divisor_from n (a + 1) half then no_divisor_from n (a + 1 + Zpos half) half
      else false
  end.

Lemma no_divisor_from_correct n count a :
  no_divisor_from n a count = true <-> forall d, a <= d < a + Zpos count -> n mod d <> 0.
Proof.
assert (both : forall x y : bool, (if x then y else false) = true <-> x = true /\ y = true).
{ intros [] []; tauto. }
revert a. induction count as [half IH | half IH |]; intros a; cbn [no_divisor_from].
- destruct (Z.eqb_spec (n mod a) 0) as [ha | ha].
  + split; [discriminate |]. intros none. destruct (none a); [lia | exact ha].
  + rewrite both, !IH. split.
    * intros [low high] d hd. destruct (eq_or_neq d a) as [-> | other]; [exact ha |].
      destruct (le_or_lt (a + 1 + Zpos half) d); [apply high | apply low]; lia.
    * intros none. split; intros d hd; apply none; lia.
- rewrite both, !IH. split.
  + intros [low high] d hd. destruct (le_or_lt (a + Zpos half) d); [apply high | apply low]; lia.
  + intros none. split; intros d hd; apply none; lia.
- rewrite Bool.negb_true_iff, Z.eqb_neq. split.
  + intros ha d hd. replace d with a by lia. exact ha.
  + intros none. apply none. lia.
Qed.

(*fr Test de primalité : on essaie tous les diviseurs jusqu'à la racine carrée. *)
(*en Primality test: trial division up to the square root. *)
Definition primeb (n : Z) : bool :=
  match Z.sqrt n - 1 with
  | Zpos count => no_divisor_from n 2 count
  | _ => 1 <? n
  end.

(*fr Le test de primalité reconnaît exactement les nombres premiers. *)
(*en The primality test accepts exactly the primes. *)
Theorem primeb_correct n : primeb n = true <-> prime n.
Proof.
rewrite prime_no_strict_divisor_below_sqrt. unfold primeb.
destruct (Z.sqrt n - 1) as [| count | count] eqn:root.
1,3: rewrite Z.ltb_lt; split; [intros large; split; [exact large | lia] | tauto].
assert (large : 1 < n) by (apply Z.sqrt_lt_cancel; change (Z.sqrt 1) with 1; lia).
rewrite no_divisor_from_correct. split.
- intros none. split; [exact large |]. intros a ha. rewrite <- mod_0_divide_equiv. apply none. lia.
- intros [_ none] a ha. rewrite mod_0_divide_equiv. apply none. lia.
Qed.

(*fr Disjonction de cas : un entier est premier ou ne l'est pas. *)
(*en Case split: an integer is prime or it is not. *)
Lemma prime_or_not n : prime n \/ ~ prime n.
Proof. rewrite <- primeb_correct. destruct (primeb n); [left | right]; easy. Qed.

(*fr Un produit de deux entiers plus grands que 1 n'est pas premier. *)
(*en A product of two integers greater than 1 is not prime. *)
Lemma not_prime_mul a b : 1 < a -> 1 < b -> ~ prime (a * b).
Proof. intros ha hb [_ none]. apply (none a); [nia | exists b; ring]. Qed.

(*fr Un nombre premier est premier avec tout entier qu'il ne divise pas. *)
(*en A prime is coprime to every integer that it does not divide. *)
Lemma prime_coprime p a : prime p -> ~ (p | a) -> gcd p a = 1.
Proof.
intros hp ha. apply prime_no_strict_divisor in hp. destruct hp as [large only].
pose proof (only _ (gcd_divide_l p a)). pose proof (gcd_nonneg p a).
assert (gcd p a <> p) by (intros h; apply ha; rewrite <- h; apply gcd_divide_r).
lia.
Qed.

(*fr Lemme d'Euclide : un nombre premier qui divise un produit divise l'un des facteurs. *)
(*en Euclid's lemma: a prime that divides a product divides one of the factors. *)
Theorem euclid p a b : prime p -> (p | a * b) -> (p | a) \/ (p | b).
Proof.
intros hp hab.
destruct (divide_or_not p a) as [ha | ha].
- left. exact ha.
- right. apply (gauss p a b).
  + exact hab.
  + apply prime_coprime; assumption.
Qed.

(*fr Un nombre premier qui divise une puissance de a divise a. *)
(*en A prime that divides a power of a divides a. *)
Lemma prime_divide_pow p a n : prime p -> 0 <= n -> (p | a ^ n) -> (p | a).
Proof.
intros hp. revert n. apply (nonneg_induction (fun n => (p | a ^ n) -> (p | a))).
- intros h. exact (Z.divide_trans p 1 a h (divide_1_l a)).
- intros n hn IH h. rewrite pow_succ in h by exact hn. apply (euclid _ _ _ hp) in h. tauto.
Qed.

(*fr Tout entier supérieur à 1 admet un diviseur premier. *)
(*en Every integer greater than 1 has a prime divisor. *)
Lemma prime_divisor_exists n : 1 < n -> exists p, prime p /\ (p | n).
Proof.
intros large.
(* Going up from 2, the first divisor met is prime. *)
assert (search : forall m, 0 <= m ->
  (exists p, prime p /\ (p | n)) \/ forall a, 1 < a < m -> ~ (a | n)).
{ apply nonneg_induction; [right; lia |]. intros m _ [found | none]; [left; exact found |].
  destruct (le_or_lt m 1) as [small | hm]; [right; lia |].
  destruct (divide_or_not m n) as [h | h].
  - left. exists m. repeat split; try assumption.
    intros a ha ham. exact (none a ha (Z.divide_trans a m n ham h)).
  - right. intros a ha. destruct (eq_or_neq a m) as [-> | other]; [exact h | apply none; lia]. }
destruct (search (n + 1)) as [found | none]; [lia | exact found |].
destruct (none n); [lia | apply Z.divide_refl].
Qed.
