"""The staff search, which also finds what the public must not see."""
