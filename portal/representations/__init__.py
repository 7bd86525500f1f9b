"""A record in the formats for exchange: as downloads, and by content negotiation on its address."""
