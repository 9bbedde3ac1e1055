"""Setting two analyses side by side, and checking stored ones. It knows no family."""
