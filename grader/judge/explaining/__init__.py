"""Says why an answer failed, and what the teacher must look at. It changes no mark."""
