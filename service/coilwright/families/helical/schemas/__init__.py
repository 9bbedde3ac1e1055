"""The marshmallow schemas that read requests about helical springs."""
