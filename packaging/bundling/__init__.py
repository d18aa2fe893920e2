"""The steps that turn the checkout and a Coq into installers."""
