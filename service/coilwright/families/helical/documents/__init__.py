"""Charts, drawings, data sheets and solid models of helical springs."""
