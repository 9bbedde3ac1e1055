"""The workshop drawing: a side view and, in third-angle projection, the view from its right."""
