"""Users' own catalogues of guide blocks, screws and motors."""
