"""The queue of orders."""
