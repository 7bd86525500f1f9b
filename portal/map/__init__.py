"""The map of a search's places."""
