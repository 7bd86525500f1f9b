"""Find units and descriptors. Pages, API and command line build the same queries and run them here."""
