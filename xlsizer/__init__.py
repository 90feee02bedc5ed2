"""Size linear guides and linear axes from makers' catalogues."""

__version__ = "0.2.0"
