"""The checks that compression, extension and torsion springs share. Each also has checks of its own."""
