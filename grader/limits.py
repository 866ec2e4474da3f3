"""What a submission may use. A sheet or a question sets any of these under `limits`."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Limits:
    steps: int = 10_000  # loop turns and inner calls in a call, plus a multiple of the reference's
    time: float = 3.0  # seconds of CPU, or asleep, for all the cases of a question
    wall: float = 60.0  # seconds on the clock for the same: only a backstop
    statement: float = 0.5  # seconds of CPU for one statement outside the functions
    memory: int = 512  # megabytes
    output: int = 2000  # printed characters that are kept, for each call
    size: int = 500_000  # elements in a result
    depth: int = 100  # containers inside one another in a result
    recursion: int = 2000  # nested calls
    file: int = 256_000  # bytes of source
