From Beginnerside Require Import DivPrelude.

Lemma sum_of_multiples d a b : (d | a) -> (d | b) -> (d | a + b).
Proof.
(*fr3 Revenez à la définition. *) (*en3 Go back to the definition. *)
(* Begin solution for the teacher. *)
intros ha hb. (*en A private remark. *)
destruct ha as [k hk].
destruct hb as [l hl]. (*fr2 Faites de même avec [hb]. *) (*en2 Do the same with [hb]. *)
(*fr2 Additionnez [hk] et [hl]. *)
(*en2 Add [hk] and [hl]. *)
exists (k + l).
rewrite hk, hl. ring.
Qed.
(* End solution for the teacher. *)

Lemma large_quotient : (31 | 62744).
Proof.
(* Begin solution for the teacher. *)
exists 2024. reflexivity.
Qed.
(* End solution for the teacher. *)

Lemma small_cubes n : n = 0 \/ n = 1 \/ n = -1 -> n * n * n = n.
Proof.
(* Begin solution for the teacher. *)
intros h. destruct h as [h | [h | h]].
1-3: rewrite h; reflexivity.
Qed.
(* End solution for the teacher. *)

Lemma swap (P Q : Prop) : P /\ Q -> Q /\ P.
Proof.
(* Begin solution for the teacher. *)
firstorder.
Qed.
(* End solution for the teacher. *)
(* Begin other solution for the teacher. *)
intros [p q]. split; [exact q | assumption].
Qed.
(* End other solution for the teacher. *)

Lemma denial (P Q : Prop) : (P -> Q) -> ~ Q -> ~ P.
Proof.
(* Begin solution for the teacher. *)
unfold not. intros pq nq p. apply nq. apply pq. exact p.
Qed.
(* End solution for the teacher. *)
