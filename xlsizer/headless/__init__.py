"""The jobs that need no spreadsheet program: verify, recalc, show, sweep, freeze and new."""
