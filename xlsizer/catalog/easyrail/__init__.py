"""Rollon Easy Rail slides: sliders, rails, order codes and factor tables."""
