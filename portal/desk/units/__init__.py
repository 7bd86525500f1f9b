"""Units at the desk: the archive plan, the staff search, and linking its hits."""
