"""Which of our public descriptors somebody else's name means."""
