"""Being found: by crawlers, by feed readers, and through the addresses that scopeQuery gave out."""
