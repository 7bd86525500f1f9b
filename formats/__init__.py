"""Readers and writers between the archival standards and plain records. No Django."""
