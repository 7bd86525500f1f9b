"""CQL, the query language of SRU, as a tree. What its indexes and relations mean is up to `search.cql`."""
