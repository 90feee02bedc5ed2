"""Read, evaluate and patch any workbook. It knows the registry, and no template."""
