"""Reading a company profile from its file."""
