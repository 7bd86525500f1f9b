"""Bring files into the archive, and write the archive back out."""
