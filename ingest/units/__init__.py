"""Load a file of units: `spool` reads it, `sources` and `matching` find what it updates, `loader` writes."""
