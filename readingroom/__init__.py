"""What researchers keep and ask for: workbooks, and orders for the reading room."""
