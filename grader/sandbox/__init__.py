"""Runs source text in another process and brings back bytes. See docs/protocol.md.

Nothing is imported here, so that a worker loads only the modules that it needs.
"""
