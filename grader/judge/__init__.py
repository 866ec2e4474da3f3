"""From values to verdicts to marks. docs/architecture.md says how the modules fit."""
