"""Values: their records in the judge, their wire format, and how they are written out."""
