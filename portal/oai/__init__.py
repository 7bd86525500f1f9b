"""OAI-PMH 2.0, for harvesters. `search.datestamps` knows what has changed, and `formats.oai` the protocol."""
