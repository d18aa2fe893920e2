"""The real cause of a rejected step: the trees suggest one, and a trial in Coq confirms it."""
