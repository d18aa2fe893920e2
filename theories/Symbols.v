(* Mathematical symbols that may be typed. Coq reads them, and still prints in ASCII. *)

(* Utf8 is not exported, as it would change printing. It lends its levels, which differ between
   versions of Coq, so that a file may import both. *)
Local Set Warnings "-deprecated-from-Coq,-notation-overridden".
From Coq Require Import Utf8.

Notation "∀ x .. y , P" := (forall x, .. (forall y, P) ..) (only parsing) : type_scope.
Notation "∃ x .. y , P" := (exists x, .. (exists y, P) ..) (only parsing) : type_scope.
Notation "x ∧ y" := (x /\ y) (only parsing) : type_scope.
Notation "x ∨ y" := (x \/ y) (only parsing) : type_scope.
Notation "x → y" := (x -> y) (only parsing) : type_scope.
Notation "x ↔ y" := (x <-> y) (only parsing) : type_scope.
Notation "¬ x" := (~ x) (only parsing) : type_scope.
Notation "x ≠ y" := (x <> y) (only parsing) : type_scope.

Notation "x ≤ y" := (x <= y) (only parsing) : nat_scope.
Notation "x ≥ y" := (x >= y) (only parsing) : nat_scope.
Notation "x ≤ y ≤ z" := (x <= y <= z) (at level 70, y at next level, only parsing) : nat_scope.
Notation "x ≤ y < z" := (x <= y < z) (at level 70, y at next level, only parsing) : nat_scope.
Notation "x < y ≤ z" := (x < y <= z) (at level 70, y at next level, only parsing) : nat_scope.
