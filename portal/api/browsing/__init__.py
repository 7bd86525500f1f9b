"""What the pages show beyond searches and single records. Each view asks the function that its page asks."""
