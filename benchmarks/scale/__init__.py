"""How the portal holds up with a million units. `docs/performance.md` has the method and the figures."""
