"""Formula text: parse it as Excel and Calc store it, and restate it for the engine."""
