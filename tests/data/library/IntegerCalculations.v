From Beginnerside Require Import DivPrelude.

Goal forall n k, 0 <= n -> 4 ^ n + 2 = k * 3 -> (3 | 4 ^ (n + 1) + 2).
intros n k hn hk.
calc = 4 * 4 ^ n + 2 by rewrite pow_succ.
calc = (4 * k - 2) * 3 by rewrite hk.
exists (4 * k - 2). reflexivity.
Qed.

Goal forall n, 0 <= n -> (7 | 8 ^ n + 6).
intros n hn.
Fail calc ≡ 0 [7].
Fail calc ≡ 2 ^ n + 6 [7].
calc ≡ 1 ^ n + 6 [7].
calc = 7 by rewrite pow_1_l.
calc == 0 [7].
Qed.

Goal forall a b c n, a ≡ b [n] -> 3 * a ^ 2 + c ≡ c + 3 * b * b [n].
intros a b c n h.
Fail calc ≡ 3 * b ^ 2 + c [n].
Succeed calc ≡ c + 3 * b * b [n] by exact h.
calc ≡ 3 * b ^ 2 + c [n] by exact h.
calc = c + 3 * b * b.
Qed.

Goal forall a b k n, a ≡ b [n] -> a ^ k + 1 ≡ b ^ k + 1 [n].
intros a b k n h. calc ≡ b ^ k + 1 [n] by exact h.
Qed.

(* It finds no witness. *)
Goal forall n, 3 * n + 1 ≡ 1 [3].
intros n. Fail calc ≡ 1 [3]. Fail chain ≡ 1 [3] by exists n. calc ≡ 1 [3] by exists n.
Qed.

Goal forall a b c, a >= b -> 0 < c -> 2 * a + c > 2 * b.
intros a b c h positive.
Fail calc >= 2 * a.
calc ≥ 2 * b + c by exact h.
calc > 2 * b by exact positive.
Qed.

(* The sign of a letter is not known. *)
Goal forall a b c, a <= b -> c * a <= c * b.
intros a b c h. Fail calc <= c * b by exact h. Fail calc <= c * a + c.
Abort.

Goal forall a b c, 0 <= c -> a <= b -> c * a - 1 < c * b.
intros a b c hc h. calc < c * a. calc <= c * b by apply mul_le_mono.
Qed.

Goal forall n, n mod 12 = 7 -> n = 12 * (n / 12) + 7.
intros n h. chain = 12 * (n / 12) + n mod 12 by apply div_mod. chain = 12 * (n / 12) + 7 by rewrite h.
Qed.

Goal 0 < 8 /\ 0 <= 1 /\ -3 <= 2 < 5 /\ 3 >= 3 /\ 4 > -4 /\ 2 <> 3 /\ (0 | 0) /\ ~ (0 | 1) /\ 8 ≡ -6 [7].
numbers.
Qed.

Goal findall (fun n => 0 <= n /\ (n | 8)).
exists [1; 2; 4; 8]. split.
- numbers.
- intros n [sign h]. study n between 0 and 8 as hn.
  1-9: subst n; numbers.
  Fail in_range.
  in_range by apply divide_le.
Qed.

Goal forall n, n ^ 2 mod 4 <> 3.
intros n. rewrite mod_pow.
Succeed (study (n mod 4) between 0 and 2 as h; [| | | assert_fails in_range]).
study (n mod 4) between 0 and 3 as h.
5: in_range.
all: rewrite <- h; numbers.
Qed.

Goal forall n, 0 < n < 3 -> n * n <= 4.
intros n bounds. study n between 1 and 2 as h.
3: in_range.
all: subst n; numbers.
Qed.

(* It does no algebra. *)
Goal forall a b, 0 < a * b - b * a -> a * b - b * a < 0 \/ 0 < a * b - b * a -> False.
intros a b h outside. Fail in_range.
Abort.

Goal forall a b, 0 <= 0 -> 0 < a * b - b * a \/ 0 < 0 -> False.
intros a b h outside. Fail in_range.
Abort.

(* The new words remain free as names, and congruences read as before. *)
Goal forall calc chain, calc == chain [2] -> calc ≡ chain [2].
intros calc chain numbers. exact numbers.
Qed.
