"""Measurements. They are no part of the test suite."""
