"""Version 1 of the API: the schemas of each family, and one module of routes for each topic."""
