"""Ball screws and their end bearings."""
