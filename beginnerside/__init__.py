"""A desktop IDE for writing one's first Coq proofs. Its modules are not a public interface."""

__version__ = "0.2.0"
