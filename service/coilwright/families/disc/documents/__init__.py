"""Charts, drawings and data sheets of disc springs."""
