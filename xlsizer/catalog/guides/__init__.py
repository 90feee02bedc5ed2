"""Profile rail guides: blocks, rails, order codes and the makers' calculation tables."""
