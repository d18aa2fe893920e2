(* Decimal notation. Nothing converts silently: Z_of_Digit and Z_of_Digits are always written. *)
From Beginnerside Require Import Z_Base Z_Divide Z_Congruence.

(*fr ** Écriture décimale *) (*en ** Decimal notation *)

(*fr Les dix chiffres, de D0 à D9. *)
(*en The ten digits, from D0 to D9. *)
Inductive Digit : Set := D0 | D1 | D2 | D3 | D4 | D5 | D6 | D7 | D8 | D9.

(*fr Une écriture décimale : un chiffre seul (dsingleton), ou un chiffre puis d'autres (dcons). *)
(*en A decimal numeral: a single digit (dsingleton), or a digit followed by others (dcons). *)
Inductive Digits : Set :=
| dsingleton (d : Digit)
| dcons (d : Digit) (rest : Digits).

(*fr La valeur d'un chiffre. *)
(*en The value of a digit. *)
Definition Z_of_Digit (d : Digit) : Z :=
  match d with
  | D0 => 0 | D1 => 1 | D2 => 2 | D3 => 3 | D4 => 4
  | D5 => 5 | D6 => 6 | D7 => 7 | D8 => 8 | D9 => 9
  end.

(*fr Le nombre de chiffres d'une écriture décimale. *)
(*en The number of digits of a decimal numeral. *)
Fixpoint digits_len (ds : Digits) : Z :=
  match ds with
  | dsingleton _ => 1
  | dcons _ rest => digits_len rest + 1
  end.

(*fr La valeur d'une écriture décimale, dont le premier chiffre a le plus grand poids. *)
(*en The value of a decimal numeral, whose first digit is the most significant. *)
Fixpoint Z_of_Digits (ds : Digits) : Z :=
  match ds with
  | dsingleton d => Z_of_Digit d
  | dcons d rest => Z_of_Digit d * 10 ^ digits_len rest + Z_of_Digits rest
  end.

(*fr Le dernier chiffre, celui des unités. *)
(*en The last digit, that of the units. *)
Fixpoint last_digit (ds : Digits) : Digit :=
  match ds with
  | dsingleton d => d
  | dcons _ rest => last_digit rest
  end.

(*fr La somme des chiffres. *)
(*en The sum of the digits. *)
Fixpoint digits_sum (ds : Digits) : Z :=
  match ds with
  | dsingleton d => Z_of_Digit d
  | dcons d rest => Z_of_Digit d + digits_sum rest
  end.

(*fr Un chiffre vaut entre 0 et 9. *)
(*en A digit is worth between 0 and 9. *)
Lemma digit_bounds d : 0 <= Z_of_Digit d < 10.
Proof. destruct d; easy. Qed.

(*fr Deux chiffres de même valeur sont égaux. *)
(*en Two digits with the same value are equal. *)
Lemma digit_inj d e : Z_of_Digit d = Z_of_Digit e -> d = e.
Proof. destruct d, e; (reflexivity || discriminate). Qed.

(*fr Une écriture décimale a au moins un chiffre. *)
(*en A decimal numeral has at least one digit. *)
Lemma digits_len_pos ds : 0 < digits_len ds.
Proof. induction ds; cbn [digits_len]; lia. Qed.

(*fr Le nombre de chiffres est positif ou nul, comme l'exigent les lemmes sur les puissances. *)
(*en The number of digits is non-negative, as the lemmas on powers require. *)
Lemma digits_len_nonneg ds : 0 <= digits_len ds.
Proof. apply lt_le, digits_len_pos. Qed.

(*fr Un nombre de k chiffres est positif ou nul, et strictement inférieur à 10ᵏ. *)
(*en A number with k digits is non-negative and less than 10ᵏ. *)
Lemma digits_bounds ds : 0 <= Z_of_Digits ds < 10 ^ digits_len ds.
Proof.
induction ds as [d | d rest IH]; [exact (digit_bounds d) |].
cbn [Z_of_Digits digits_len]. rewrite pow_succ by apply digits_len_nonneg.
pose proof (digit_bounds d). nia.
Qed.

(*fr 10 divise le poids de tout chiffre qui n'est pas celui des unités. *)
(*en 10 divides the weight of every digit but the last. *)
Lemma digits_weight_divide ds : (10 | 10 ^ digits_len ds).
Proof. apply (divide_pow_le 10 1). pose proof (digits_len_pos ds). lia. Qed.

(*fr Un nombre est congru à son dernier chiffre modulo 10. *)
(*en A number is congruent to its last digit modulo 10. *)
Lemma digits_congr_last ds : Z_of_Digits ds ≡ Z_of_Digit (last_digit ds) [10].
Proof.
induction ds as [d | d rest IH]; simpl; [apply congr_refl |].
unfold congruent. rewrite <- Z.add_sub_assoc.
apply Z.divide_add_r; [apply divide_mul_r, digits_weight_divide | exact IH].
Qed.

(*fr Le dernier chiffre est le reste de la division par 10. *)
(*en The last digit is the remainder of the division by 10. *)
Lemma digits_mod_10 ds : Z_of_Digits ds mod 10 = Z_of_Digit (last_digit ds).
Proof.
rewrite <- (mod_small _ 10 (digit_bounds _)). apply congr_mod_equiv, digits_congr_last.
Qed.

(*fr Un nombre est congru à la somme de ses chiffres modulo 9. *)
(*en A number is congruent to the sum of its digits modulo 9. *)
Lemma digits_congr_sum ds : Z_of_Digits ds ≡ digits_sum ds [9].
Proof.
induction ds as [d | d rest IH]; simpl.
- apply congr_refl.
- replace (Z_of_Digit d + digits_sum rest) with (Z_of_Digit d * 1 + digits_sum rest) by ring.
  apply congr_add.
  + apply congr_mul.
    * apply congr_refl.
    * apply congr_pow_1.
      -- apply digits_len_nonneg.
      -- exists 1. reflexivity.
  + exact IH.
Qed.
