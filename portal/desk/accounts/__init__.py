"""Who may do what at the desk: the groups, and the ways to log in."""
