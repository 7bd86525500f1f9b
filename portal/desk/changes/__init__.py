"""The history at the desk: who changed what and when, and undoing it."""
