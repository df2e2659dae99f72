"""Times Roundcut beside its peers, and holds the figures against their targets."""
