"""The quality list: what is amiss, and the way to where it is mended."""
