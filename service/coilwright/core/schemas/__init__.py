"""What a request may hold: marshmallow schemas that read it into frozen specs, with every fault at once."""
