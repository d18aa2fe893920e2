Definition double n := n + n.
