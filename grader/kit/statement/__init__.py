"""A sheet's statement for people to read: from the stub to parts, then to HTML."""
