"""A ball screw and its fixed bearing, after HIWIN ballscrews, 3.7."""
