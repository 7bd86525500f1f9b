"""Around a unit's page: citations, previews, and its neighbours among the hits."""
