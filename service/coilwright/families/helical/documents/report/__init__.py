"""What the calculation report and the quotation say of a helical spring."""
