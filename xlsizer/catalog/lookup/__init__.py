"""Finding the parts of the kinds that own catalogues can hold too."""
