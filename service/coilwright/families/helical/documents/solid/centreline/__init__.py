"""Where the wire lies in space, in millimetres. The axis is z, and each spring is first built right-handed."""
