"""Variables that tell a file's rows apart: which survey each is from, and which are men."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence

import numpy as np
import pyarrow as pa

from fertility_warehouse.programmes.identity import Sample
from fertility_warehouse.programmes.names import Names
from fertility_warehouse.programmes.values import Rows

# From each variable's standard name to its code and its label, for those that have a value.
Answers = Mapping[str, tuple[str, str]]


class Marks:
    """A connector sets `of_sample`, `sample_of` and perhaps `of_sex` before the women are read."""

    def __init__(self, names: Names) -> None:
        self._names = names
        self._values: dict[str, list[pa.Array]] = defaultdict(list)
        self.of_sample: Sequence[str] = ()
        self.sample_of: Callable[[Answers], Sample] = lambda answers: Sample()
        # What people call it when they append men; it may as well be the sex of a child.
        self.of_sex: Sequence[str] = ("sex", "gender", "female", "male", "sexe", "sexo")
        # The code for a man, where the programme itself defines the variable.
        self.code_of_men: str | None = None

    @property
    def names(self) -> list[str]:
        return list(self._found((*self.of_sample, *self.of_sex)).values())

    def add(self, rows: Rows) -> None:
        for name in self.names:
            self._values[name].append(pa.array(rows.text(name), pa.string()))

    def samples(self, rows: int) -> dict[Sample, np.ndarray]:
        """The positions of each sample's rows."""
        found = self._found(self.of_sample)
        answers = {key: self._answers(name) for key, name in found.items()}
        grid = np.stack([np.zeros(rows, int), *(which for _, which in answers.values())], axis=1)
        kinds, kind = np.unique(grid, axis=0, return_inverse=True)
        parts = defaultdict(list)
        for number, (_, *chosen) in enumerate(kinds.tolist()):
            given = zip(answers.items(), chosen, strict=True)
            sample = self.sample_of({key: own[at] for (key, (own, _)), at in given if at >= 0})
            parts[sample].append(number)
        return {sample: np.flatnonzero(np.isin(kind, own)) for sample, own in parts.items()}

    def sexes(self) -> tuple[str, list[tuple[str, str]], np.ndarray] | None:
        """The variable, its answers, and each row's place among them or -1."""
        name = next(iter(self._found(self.of_sex).values()), None)
        return (name, *self._answers(name)) if name else None

    def _found(self, keys: Sequence[str]) -> dict[str, str]:
        return {key: name for key in keys if (name := self._names.find(key))}

    def _answers(self, name: str) -> tuple[list[tuple[str, str]], np.ndarray]:
        encoded = pa.concat_arrays(self._values[name]).dictionary_encode()
        labels = self._names.describe([name])[name].value_labels
        answers = [(code, labels.get(code, code)) for code in encoded.dictionary.to_pylist()]
        return answers, encoded.indices.fill_null(-1).to_numpy()
