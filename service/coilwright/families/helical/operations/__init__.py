"""The operations on helical springs. The HTTP API, the command and the Python functions all call these."""
