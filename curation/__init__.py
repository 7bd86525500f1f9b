"""What helps archivists to keep descriptors and links."""
