"""Runs source text in another process and brings back bytes. See docs/protocol.md.

Nothing is imported here, so that a worker loads only the modules that it needs.
"""

OUT_OF_MEMORY = b'{"limit":"memory"}\n'  # a worker's last line, ready before it is needed
