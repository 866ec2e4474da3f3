"""Runs source text in another process and brings back bytes. See docs/protocol.md.

Nothing is imported here, so that a worker loads only the modules that it needs.
"""

CHUNK = 100_000  # bytes read at once: from 128 KiB, each buffer takes system calls of its own
OUT_OF_MEMORY = b'{"limit":"memory"}\n'  # a worker's last line, ready before it is needed
