"""Units of description, their tree, and the rules on who may see them."""
