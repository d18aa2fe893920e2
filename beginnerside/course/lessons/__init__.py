"""A worksheet's prose, as students read it."""
