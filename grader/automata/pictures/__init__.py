"""What `grade draw` shows: its subjects, and their automata. See docs/drawing.md."""
