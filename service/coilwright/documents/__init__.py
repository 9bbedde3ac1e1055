"""Charts, drawings and data sheets. Each is described once, as a `scene.Picture`, and written out by `render`."""
