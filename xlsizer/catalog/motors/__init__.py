"""Motors, which come from own catalogues only."""
