"""Calculation on formualizer, with our functions and Excel's rules plugged in."""
