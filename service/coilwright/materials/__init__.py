"""Wire: materials, cross-sections and stock sizes."""
