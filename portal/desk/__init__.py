"""The archivists' own pages. Forms and lists of single models are in `portal.admin`."""
