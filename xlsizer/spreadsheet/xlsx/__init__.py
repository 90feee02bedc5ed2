"""The .xlsx file format: read a package, and patch cells in it without touching the rest."""
