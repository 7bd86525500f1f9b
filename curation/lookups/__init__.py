"""Asking outside services on an archivist's behalf: the GND through lobid, and swisstopo."""
