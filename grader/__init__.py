"""The engine behind `grade`. It holds no answer; see docs/architecture.md."""

__version__ = "1.0.0"
