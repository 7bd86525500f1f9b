"""Find and replace, and bulk update. Each revises a `Draft` of a record, and `plans` previews and saves."""
