"""The caller's vertices, and the names by which the library knows them."""
from __future__ import annotations

import contextlib
import re
from typing import Any, Hashable, Iterator

from . import _core
from ._arguments import is_missing, text_of

WORDS_BEFORE_A_VERTEX = ("minimum of ", "pair ", "first ", "vertex ", '" - ')
VERTEX_IN_MESSAGE = re.compile("|".join(
    [*(f'(?<={words})"[^"]*"' for words in WORDS_BEFORE_A_VERTEX), '"[^"]*"(?= - ")']))


class Names:
    """Any hashable object can be a vertex, and comes back as itself.

    A vertex is named by its `str`. If that is empty or taken, as "1" is by 1, another name is made
    up. That is an error if the names `are_in_a_file` too, because the file could not know it.
    """

    def __init__(self, are_in_a_file: bool = False) -> None:
        self.are_in_a_file = are_in_a_file
        self.texts: dict[Hashable, str] = {}
        self.objects: dict[str, Any] = {}

    def __contains__(self, vertex: Hashable) -> bool:
        return vertex in self.texts

    def add(self, vertex: Hashable) -> str:
        """The vertex's name, which is empty for a missing value."""
        text = self.texts.get(vertex)
        if text is not None:
            return text
        if type(vertex) not in (int, str) and is_missing(vertex):
            return ""
        text = text_of(vertex)
        if self.are_in_a_file:
            self.check_for_a_file(vertex, text)
        elif not text or not text.isprintable():
            text = ascii(vertex)
        if text in self.objects:
            text += f" ({len(self.objects)})"
        while text in self.objects:
            text += "'"
        self.texts[vertex], self.objects[text] = text, vertex
        return text

    def check_for_a_file(self, vertex: Hashable, text: str) -> None:
        if text in self.objects:
            raise _core.Error(f"no file can tell {self.objects[text]!r} from {vertex!r}")
        if text.strip().splitlines() != [text]:
            raise _core.Error(f"no file can name the vertex {vertex!r}")

    def count_up_to(self, end: int) -> None:
        """The vertices are the indices 0, 1 and so on, which the library counts from 1."""
        self.are_in_a_file = False
        self.texts = {index: str(index + 1) for index in range(end)}
        self.objects = dict(zip(self.texts.values(), self.texts))

    def object_of(self, text: str) -> Any:
        return self.objects.get(text, text)

    def in_message(self, message: str) -> str:
        """Shows the vertices in a message of the library as the caller would write them."""
        def shown(found: re.Match[str]) -> str:
            name = found[0][1:-1]
            return repr(self.objects[name]) if name in self.objects else found[0]

        return VERTEX_IN_MESSAGE.sub(shown, message)

    def in_reading(self, sentence: str) -> str:
        """The same for the first edge in `read_as`, whose names are bare where they can be."""
        def shown(found: re.Match[str]) -> str:
            ends = found[0].split(" - ")
            return " - ".join(str(self.objects.get(name, name)) for name in ends)

        return re.sub(r'(?<=the first edge is )[^\s"]+ - [^\s",;]+', shown, sentence)

    @contextlib.contextmanager
    def in_errors(self) -> Iterator[None]:
        try:
            yield
        except _core.Error as error:
            raise _core.Error(self.in_message(str(error))) from None


class NamesOfAFile(Names):
    """The vertices of a file are text, so 7 and "7" both mean its vertex "7"."""

    def add(self, vertex: Hashable) -> str:
        return text_of(vertex)
