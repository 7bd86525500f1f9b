"""Changing many things at once: find and replace, bulk update, merging, and the duplicate finder."""
