"""The API's description of itself: the OpenAPI schema, and the page that is made from it."""
