"""The SRU endpoint, which takes the place of scopeQuery's."""
