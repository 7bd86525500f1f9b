"""A file that comes through the desk: it is tried in a dry run, and imported once an archivist confirms."""
