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
        self.texts: dict[Hashable, str] = {}
        #: Empty if the source is a file.
        self.objects: dict[str, Any] = {}

    def __contains__(self, name: Hashable) -> bool:
        return name in self.texts

    def add(self, name: Hashable) -> str:
        """Empty for a missing value, which the reader then reports."""
        text = self.texts.get(name)
        if text is None:
            if is_missing(name):
                return ""
            text = self.spell(name) if self.are_spelled else str(len(self.objects) + 1)
            self.texts[name], self.objects[text] = text, name
        return text

    def spell(self, name: Hashable) -> str:
        text = text_of(name)
        if text in self.objects:
            raise _core.Error(f"no file can tell {self.objects[text]!r} from {name!r}")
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
        new = [name for name in distinct if name not in self.texts]
        texts = [*map(str, range(len(self.objects) + 1, len(self.objects) + 1 + len(new)))]
        self.texts.update(zip(new, texts))
        self.objects.update(zip(texts, new))
        return [*map(self.texts.__getitem__, distinct)]

    def count_up_to(self, end: int) -> None:
        """The vertices are 0, 1, ..., which the formats of matrices count from 1."""
        self.are_spelled = False
        self.objects = {str(index + 1): index for index in range(end)}
        self.texts = {index: text for text, index in self.objects.items()}

    def object_of(self, text: str) -> Any:
        return self.objects.get(text, text)

    def edges_of(self, answer: _core.Answer) -> list[Any]:
        if not self.are_spelled:
            return answer.edges([*self.objects.values()])
        return [tuple(map(self.object_of, edge)) for edge in answer.edges([])]

    def in_message(self, message: str) -> str:
        """With the caller's vertices, where a reader names some by their numbers."""
        if self.are_spelled or not self.objects:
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
