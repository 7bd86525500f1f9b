"""The desk for scripts: with a token, and through the very forms of the desk. See docs/api-writing.md."""
