"""Thesauri, their descriptors, and the links that tie descriptors to units."""
