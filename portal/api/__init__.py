"""The read-only REST API. See docs/api.md."""
