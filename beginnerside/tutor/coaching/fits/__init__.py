"""What fits here: the steps that apply to a goal, found on its tree and then run by Coq."""
