"""PREMIS 1, 2 and 3, and the pointers by which xIsadg refers to it."""
