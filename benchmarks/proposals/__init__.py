"""Measures link proposals against the links that editors made."""
