"""The REST API. See docs/api.md, and docs/api-writing.md for the package `desk`."""
