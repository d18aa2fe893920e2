(* Compiles only if the library on nat has the names, statements and values that it promises. *)
From Beginnerside Require Import WS_Helper.

(* Sums add on the right, and factorials multiply on the right. *)
Goal forall f, sum_n 2 3 f = f 2 + f 3 + f 4 /\ sum_range 2 4 f = f 2 + f 3 + f 4.
split; reflexivity.
Qed.

Goal forall n, fact (S n) = fact n * S n.
reflexivity.
Qed.

Goal forall f, (sum_n 2 0 f, sum_range 3 2 f, sum_range 5 0 f) = (0, 0, 0).
reflexivity.
Qed.

Goal (fact 0, fact 5, binom 0 0, binom 6 3, binom 3 4) = (1, 120, 1, 20, 0).
reflexivity.
Qed.

Check binom_pascal : forall n k, binom (n + 1) (k + 1) = binom n k + binom n (k + 1).
Check binom_sym : forall n k, k <= n -> binom n (n - k) = binom n k.
Check binom_fact : forall n k, k <= n -> binom n k = fact n / (fact k * fact (n - k)).
Check binom_committee_chair : forall n k, (k + 1) * binom n (k + 1) = n * binom (n - 1) k.
Check binom_committee_chair_iter : forall n k i, k <> 0 \/ i <= n ->
  fact (k + i) * fact (n - i) * binom n (k + i) = fact n * fact k * binom (n - i) k.
Check binom_cancel : forall n k i,
  binom n (k + i) * binom (k + i) i = binom n i * binom (n - i) k.
Check binom_rising_sum : forall m n,
  sum_range 0 n (fun i => binom (m + i) m) = binom (m + n + 1) (m + 1).
Check binom_hockey_stick : forall n k, sum_range k n (fun i => binom i k) = binom (n + 1) (k + 1).
Check binom_formula : forall a b n,
  (a + b) ^ n = sum_range 0 n (fun i => binom n i * a ^ i * b ^ (n - i)).
Check binom_vandermonde : forall m n p,
  binom (m + n) p = sum_range 0 p (fun i => binom m i * binom n (p - i)).
Check binom_sum : forall n, sum_range 0 n (fun k => binom n k) = 2 ^ n.
Check binom_sum_sqr : forall n, sum_range 0 n (fun k => binom n k ^ 2) = binom (2 * n) n.
