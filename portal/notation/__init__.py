"""How dates are written, where Django has another habit than the archives of Europe."""
