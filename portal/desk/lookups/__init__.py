"""Filling a descriptor's form from the GND, from swisstopo or from the map. Nothing here stores anything."""
