"""Records as index documents. They are made of public data only, so no search can forget a filter."""
