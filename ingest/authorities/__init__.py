"""Load authority records and concepts: `identity` finds what each updates, `loader` and `parts` write."""
