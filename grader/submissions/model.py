"""What this stage hands on, and what its modules hand to each other."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from grader.attention import Attention


@dataclass(frozen=True)
class Source:
    """The file used for one sheet."""

    file: str  # posix path relative to the submission
    utf8: bytes  # half the memory of a str that holds an ε, and a whole class is kept
    digest: str  # SHA-256 of the file's bytes
    notes: tuple[str, ...] = ()  # the candidates that were passed over, and why
    path: str = ""  # on disk, as the user would type it; "" inside an archive
    attention: tuple[Attention, ...] = ()
    is_blank: bool = False  # an untouched stub, or an empty file
    rivals: "tuple[Source, ...]" = ()  # the other texts that could have been used
    imports: tuple[tuple[str, frozenset[str]], ...] = ()  # the student's modules, and their names

    @property
    def text(self) -> str:
        return self.utf8.decode(errors="surrogatepass")

    def preferred_to(self, others: "Sequence[Source]") -> "Source":
        rivals: dict[bytes, Source] = {}
        for other in (*others, *self.rivals, *(each for o in others for each in o.rivals)):
            if not other.is_blank and other.utf8 != self.utf8:
                rivals.setdefault(other.utf8, replace(other, rivals=()))
        return replace(self, rivals=tuple(rivals.values()))


@dataclass(frozen=True)
class Submission:
    """One row of the results."""

    name: str
    sources: dict[str, Source]  # by sheet id
    notes: tuple[str, ...] = ()  # what could not be read, and why
    id: str = ""  # the platform's
    platform: str = ""  # "moodle", "canvas" or ""
    attention: tuple[Attention, ...] = ()

    @property
    def worked_on(self) -> list[str]:
        return [sheet for sheet, source in self.sources.items() if not source.is_blank]


class Unreadable(Exception):
    """Why one file or folder gives no text. It costs that file or folder only."""


@dataclass(frozen=True)
class Entry:
    """A file or a folder, on disk or in an archive, not yet opened."""

    name: str
    path: str = ""
    read: Callable[[int], bytes] | None = None  # a file: its bytes, if within the given size
    entries: "Callable[[], list[Entry]] | None" = None  # a folder
    refusal: str = ""  # neither


@dataclass(frozen=True)
class Node:
    """An entry once read. An archive has become a folder."""

    name: str
    children: "tuple[Node, ...]" = ()
    is_folder: bool = False
    source: Source | None = None
    problem: str = ""
    is_attempt: bool = False  # unreadable, but likely to be somebody's work
    is_own: bool = False  # the grader's output, or a table of the teacher's

    def leaves(self, prefix: str = "") -> "Iterator[tuple[str, Node]]":
        """The files and empty folders below, each with its path from here."""
        for child in self.children:
            if child.children:
                yield from child.leaves(f"{prefix}{child.name}/")
            else:
                yield prefix + child.name, child
