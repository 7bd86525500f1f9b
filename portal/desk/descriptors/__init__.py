"""Descriptors at the desk: the picker, the thesaurus tree, and the parts that a descriptor's form loads."""
