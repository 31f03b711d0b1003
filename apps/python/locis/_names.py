"""The caller's vertices, and what the readers call them."""
from __future__ import annotations

import contextlib
import re
from typing import Any, Hashable, Iterator

from . import _core
from ._arguments import is_missing, quoted, text_of


class Names:
    """Vertices go by numbers, so that any hashable object can be one and comes back as itself.

    Where a file names them too, they are spelled out.
    """

    def __init__(self, are_spelled: bool = False) -> None:
        self.are_spelled = are_spelled
        #: Empty if the source is a file. Numbers count from 1, in this order.
        self.texts: dict[Hashable, str] = {}
        self.known_objects: dict[str, Any] = {}

    def __contains__(self, name: Hashable) -> bool:
        return name in self.texts

    def add(self, name: Hashable) -> str:
        """Empty for a missing value, which the reader then reports."""
        text = self.texts.get(name)
        if text is None:
            if is_missing(name):
                return ""
            text = self.spell(name) if self.are_spelled else str(len(self.texts) + 1)
            self.texts[name] = text
        return text

    def spell(self, name: Hashable) -> str:
        text = text_of(name)
        if (other := self.known_objects.setdefault(text, name)) is not name:
            raise _core.Error(f"no file can tell {other!r} from {name!r}")
        if text.strip().splitlines() != [text]:
            raise _core.Error(f"no file can name the vertex {name!r}")
        return text

    def field(self, name: Hashable) -> str:
        """The same as `add`, for a table."""
        text = self.add(name)
        return quoted(text) if text and self.are_spelled else text

    def fields(self, distinct: list[Hashable]) -> list[str]:
        """`field` for each, in less time. None of them is missing."""
        if self.are_spelled:
            return [*map(self.field, distinct)]
        texts = self.texts
        return [texts.setdefault(name, str(len(texts) + 1)) for name in distinct]

    def count_up_to(self, end: int) -> None:
        """The vertices are 0, 1, ..., which the formats of matrices count from 1."""
        self.are_spelled = False
        self.texts = {index: str(index + 1) for index in range(end)}

    def object_of(self, text: str) -> Any:
        if len(self.known_objects) < len(self.texts):
            self.known_objects = dict(zip(self.texts.values(), self.texts))
        return self.known_objects.get(text, text)

    def edges_of(self, answer: _core.Answer) -> list[Any]:
        if not self.are_spelled:
            return answer.edges([*self.texts])
        return [tuple(map(self.object_of, edge)) for edge in answer.edges([])]

    def in_message(self, message: str) -> str:
        """With the caller's vertices, where a reader names some by their numbers."""
        if self.are_spelled or not self.texts:
            return message
        before = ("minimum of ", "pair ", "first ", "at vertex ", '" - ')
        numbered = "|".join([*(f'(?<={words})"\\d+"' for words in before), r'"\d+"(?= - ")'])
        return re.sub(numbered, lambda found: repr(self.object_of(found[0][1:-1])), message)

    @contextlib.contextmanager
    def in_errors(self) -> Iterator[None]:
        try:
            yield
        except _core.Error as error:
            raise _core.Error(self.in_message(str(error))) from None
