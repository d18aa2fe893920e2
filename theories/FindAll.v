(* "Find all x such that...": the answer is a list, with a proof in each direction. *)
Local Set Warnings "-deprecated".
From Coq Require Export List.
Export ListNotations.

(*fr ** Trouver toutes les solutions *) (*en ** Finding all solutions *)

(*fr Trouver tous les x qui vérifient P : une liste de solutions à laquelle aucune ne manque. *)
(*en Find all x that satisfy P: a list of solutions from which none is missing. *)
Definition findall {E : Type} (P : E -> Prop) : Type :=
  {l : list E & Forall P l /\ forall x, P x -> In x l}.

(*fr Une liste vide n'a aucun élément à vérifier. *)
(*en An empty list has no element to check. *)
Lemma all_nil (E : Type) (P : E -> Prop) : Forall P [].
Proof. constructor. Qed.

(*fr Pour vérifier tous les éléments d'une liste, on vérifie le premier, puis les autres. *)
(*en To check every element of a list, check the first one, then the others. *)
Lemma all_cons (E : Type) (P : E -> Prop) x l : P x -> Forall P l -> Forall P (x :: l).
Proof. constructor; assumption. Qed.

(*fr Appartenir à une liste, c'est être son premier élément ou l'un des suivants. *)
(*en To belong to a list is to be its first element or one of the others. *)
Lemma in_cons_equiv (E : Type) (x first : E) l : In x (first :: l) <-> first = x \/ In x l.
Proof. reflexivity. Qed.
