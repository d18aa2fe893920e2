(* The one import of the divisibility worksheets. It opens Z_scope. *)
From Beginnerside Require Export Z_Base Z_Divide Z_Congruence Z_Gcd Z_Prime Z_Digits Study FindAll.
From Beginnerside Require Export Z_Calc.
