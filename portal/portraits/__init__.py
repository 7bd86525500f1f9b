"""The portraits of descriptors."""
