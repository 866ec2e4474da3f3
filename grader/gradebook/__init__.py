"""The teacher's own files: marks entered by hand, Moodle's worksheet, feedback to hand back."""
