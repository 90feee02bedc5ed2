"""A workbook as a printable calculation report; `compose` is the way in.

The layout is read from the workbook's own cells and never from a template's definition, so the
report follows renamed tabs, inserted rows and the templates of earlier releases.
"""
