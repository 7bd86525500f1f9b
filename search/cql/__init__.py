"""Run CQL: what its indexes and relations mean in an archive. Each search clause is a set of its own."""
