From Beginnerside Require Import WS_Helper.

(* A line leaves the rest of the goal, and the last one leaves nothing. *)
Goal forall n s, s = n * n -> s + (2 * n + 1) = S n * S n.
intros n s IH.
calc = n * n + (2 * n + 1) by rewrite IH.
lazymatch goal with |- n * n + (2 * n + 1) = S n * S n => idtac end.
calc = S n * S n.
Qed.

(* No rearranging before or after, whichever way the fact is named. *)
Goal forall s p, 1 + s = p -> 1 + (s + p) = 2 * p.
intros s p IH.
Succeed calc = 2 * p by rewrite <- IH.
Succeed calc = 2 * p by exact IH.
Succeed calc = 2 * p by apply IH.
Succeed calc = 2 * p by assumption.
calc = 2 * p by rewrite IH.
Qed.

Goal forall n, 1 + sum_range 0 n (fun i => 2 ^ i) = 2 ^ S n ->
  1 + sum_range 0 (n + 1) (fun i => 2 ^ i) = 2 ^ (n + 2).
intros n IH.
calc = 2 ^ (n + 2) by rewrite sum_range_0_last, IH.
Qed.

Goal forall x y n k, x * S k * y * binom (S n) (S k) = (n + 1) * x * y * binom n k.
intros. Succeed calc = (n + 1) * x * y * binom n k by apply binom_committee_chair_alt.
calc = (n + 1) * x * y * binom n k by rewrite binom_committee_chair_alt.
Qed.

Goal forall n k x, x * binom (n + 1) (k + 1) = x * binom n (1 + k) + binom n k * x.
intros. calc = x * binom n (1 + k) + binom n k * x by rewrite binom_succ_succ.
Qed.

Goal forall n k x, binom n (S k) * x + x * binom n k = x * binom (n + 1) (k + 1).
intros. calc = x * binom (n + 1) (k + 1) by rewrite binom_pascal.
Qed.

Goal forall k m x, binom (k + m) k * fact m * x * fact k = x * fact (m + k).
intros. calc = x * fact (m + k) by rewrite binom_fact_add.
Qed.

Goal forall (t : nat -> nat) n, (forall k, 2 * t k = S k * k) -> t n ^ 2 + S n ^ 3 = (t n + S n) ^ 2.
intros t n gauss. Succeed calc = (t n + S n) ^ 2 by exact (gauss n).
calc = (t n + S n) ^ 2 by rewrite gauss.
Qed.

Goal forall n, 2 ^ (2 * n) = (2 ^ n) ^ 2.
intros. calc = (2 ^ n) ^ 2.
Qed.

(* Algebra in arguments, in exponents and under a sum. *)
Goal forall n k a, fact (n + 1) * binom (2 * n) (S k) * a ^ (2 * (n + 1)) =
  a ^ (2 * n) * a ^ 2 * binom (n + n) (k + 1) * fact (S n).
intros. Succeed calc = a ^ (2 * n) * a ^ 2 * binom (n + n) (k + 1) * fact (S n) by ring.
calc = a ^ (2 * n) * a ^ 2 * binom (n + n) (k + 1) * fact (S n).
Qed.

Goal forall n a b, sum_range 0 (S n) (fun i => a * (a ^ i * b ^ (n - i))) + (n + 3 - n) * 1 ^ n =
  3 + sum_range 0 (n + 1) (fun j => b ^ (S n - (j + 1)) * a ^ S j).
intros. calc = 3 + sum_range 0 (n + 1) (fun j => b ^ (S n - (j + 1)) * a ^ S j).
Qed.

(* A reason works under a sum too, where the bounds on the index settle its conditions. *)
Goal forall n, 2 * sum_range 0 n (fun i => n - i + i) = sum_range 0 n (fun i => n) * 2.
intros. calc = sum_range 0 n (fun i => n) * 2 by rewrite sub_add.
Qed.

(* Signs mix as on paper. *)
Goal forall n p f, 4 <= n -> p <= f -> 0 < f -> 2 * p < S n * f.
intros n p f hn IH positive.
calc ≤ 2 * f by exact IH.
calc < 3 * f by exact positive.
lazymatch goal with |- 3 * f <= S n * f => idtac end.
calc <= S n * f by exact hn.
Qed.

Goal forall n, (n + 1) ^ 2 > n ^ 2.
intros. calc = n ^ 2 + 2 * n + 1. calc >= n ^ 2 + 1. calc > n ^ 2.
Qed.

Goal forall n, (2 | n + n).
intros. calc = n * 2. exists n. reflexivity.
Qed.

(* [chain] does no algebra. *)
Goal forall a b c, a = b -> a + c <= c + b + 1.
intros a b c h.
Fail chain = c + b by rewrite h.
Fail chain = c + a by reflexivity.
Fail chain <= a + c + 1 by idtac.
chain = b + c by rewrite h.
chain = c + b by apply add_comm.
chain <= c + b + 1 by apply le_add_r.
Qed.

(* A fact that the reason does not name is not used. *)
Goal forall a b c d, a = b -> c = d -> a + c = b + d.
intros a b c d h k.
Fail calc = b + c.
Fail calc = b + c by idtac.
Fail calc = b + c by ring.
Fail calc = b + c by symmetry.
Fail calc = b + c by rewrite k.
Fail calc = b + d by rewrite h.
Fail calc = b + d by assumption.
calc = b + d by rewrite h, k.
Qed.

(* Subtraction stops at zero, and large coefficients are never computed. *)
Goal forall n, n - 1 + 1 + 5 * binom 89 5 = binom (88 + 1) 5 * 5 + S (n - 1).
intros n.
Fail calc = n + 5 * binom 89 5.
Fail calc = n - 1 + 1 + 85 * binom 89 4.
calc = binom (88 + 1) 5 * 5 + S (n - 1).
Abort.

Goal forall n, S n ^ 2 = n ^ 2 + 2 * n + 1 /\ (n + 1) ^ 3 = n ^ 3 + 3 * n ^ 2 + 3 * n + 1.
split; ring.
Qed.

Goal forall n, n ^ 2 + 0 = n * n.
intros. ring_simplify. rewrite pow_2_r. reflexivity.
Qed.

Goal 0 < 8 /\ 0 <= 1 /\ 2 ^ 4 <= fact 4 /\ 3 <> 4 /\ 5 > 2 /\ (3 | 12) /\ ~ (5 | 12).
numbers.
Qed.

Goal forall n, 0 <= n.
intros. Fail numbers.
Abort.

(* The new words remain free as names. *)
Goal forall calc chain numbers : nat, calc = chain -> calc + numbers = chain + numbers.
intros calc chain numbers in_range. rewrite in_range. reflexivity.
Qed.
