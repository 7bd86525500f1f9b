"""What is amiss in the archive's data, and the mending of ties that stayed open."""
