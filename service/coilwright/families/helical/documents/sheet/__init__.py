"""The data sheet: `form` says what is on it, and `page` where it goes."""
