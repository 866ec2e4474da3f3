"""What `grade draw` and the web pages show of an automaton. See docs/drawing.md."""
