"""OAI-PMH 2.0: what a request means, and how a reply is written."""
