"""A whole axis: guide, drive and motor under one cycle."""
