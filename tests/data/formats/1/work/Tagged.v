(*fr * Premiers calculs *)
(*en * First computations *)
(*fr Dans cette feuille, [n] désigne un entier naturel. *)
(*en In this sheet, [n] stands for a natural number. *)
(* An untagged comment is kept in every language. *)

(*fr Un exemple résolu. *)
(*en A worked example. *)
Lemma zero_left n : 0 + n = n.
Proof. reflexivity. Qed.

(*fr Zéro est aussi neutre à droite. *)
(*en Zero is neutral on the right too. *)
Lemma zero_right n : n + 0 = n.
Proof.
(* Begin answer: zero_right *)
induction n as [|k IH]. (* récurrence *)
- reflexivity.
- simpl. rewrite IH. reflexivity.
Qed.
(* End answer: zero_right *)

Lemma a_witness : exists n, 3 * n = 12.
Proof.
(* Begin answer: a_witness *)
exists 5.
Admitted.
(* End answer: a_witness *)
