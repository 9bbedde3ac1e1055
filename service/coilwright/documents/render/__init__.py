"""One back end for each file format. They know the scene, and nothing of springs."""
