"""The course as a static site. `site.py` writes it; `checker.py` runs in it, under Pyodide."""
