"""MICS variables whose name means one thing in one round and another in the next.

MN23 asks in MICS5 whether menses have returned, and in MICS6 something else; DB2 is two different
questions. The round proposes a name, and the variable's label, where it has one, must agree.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from string import ascii_lowercase

from fertility_warehouse.programmes.names import Names
from fertility_warehouse.programmes.seeds import unaccented
from fertility_warehouse.programmes.tables import Tables
from fertility_warehouse.readers.base import Variable

METHODS = "methods"


@dataclass(frozen=True)
class Question:
    """`says` and `never` are words of a label in English, French, Spanish or Portuguese."""

    what: str
    before_mics6: tuple[str, ...]
    in_mics6: tuple[str, ...]
    says: str
    never: str = "$^"

    def fits(self, words: str) -> bool:
        return bool(re.search(self.says, words)) and not re.search(self.never, words)


_WANT = "want|like|desir|voul|souhait|aimer|quer|quis|dese|gusta|gosta"
_LATER = "later|plus tard|tarde|adelante|despues|depois|no more"
_WAIT = "wait|attend|attente|esper|how long|combien de temps|cuanto tiempo|quanto tempo"
_NOT_THEN = f"{_LATER}|{_WAIT}"
_NOT_PREGNANT = r"\b(not|pas|non|no|nao) (currently |actuellement |esta )?(pregn|encei|embar|grav)"
_SEX = "sex|intercourse|rapport|relac"
_MENSES = r"menstr|menses|period|\bregl|\bregra"
_USED = r"\bused?\b|utilis|utiliz|\busa|\busou|delay|avoid|evit|retard"
_REASONS = {
    "menopause": ("b", "menopaus"),
    "never_menstruated": ("c", _MENSES),
    "hysterectomy": ("d", "h[iy]sterect|uter"),
    "long_trying": ("e", "trying|tried|essa[iy]|intent|trat|tent"),
    "too_old": ("h", r"\bold\b|\bagee?\b|vie[ij]|mayor|edad|velha|idosa|idade"),
}

WOMEN = {
    "interview_result": Question("result of the interview", ("wm7",), ("wm17",), "result"),
    "menses_returned": Question("return of menses", ("mn23",), ("mn35",), _MENSES),
    "last_birth_wanted": Question("last birth wanted then", ("db1",), ("db2",), _WANT, _NOT_THEN),
    "last_birth_later_or_never": Question("last birth wanted later", ("db2",), ("db4",), _LATER),
    "pregnancy_wanted": Question("pregnancy wanted then", ("un2",), ("un2",), _WANT, _NOT_THEN),
    "pregnancy_later_or_never": Question("pregnancy wanted later", ("un3",), ("un4",), _LATER),
    "wants_child_after_pregnancy": Question(
        "wish for a child after this one", ("un4",), ("un5",), _WANT, f"{_NOT_THEN}|{_NOT_PREGNANT}"
    ),
    "wants_child": Question("wish for a child", ("un6",), ("un7",), _WANT, _NOT_THEN),
    "wait_unit": Question("unit of the preferred wait", ("un7u",), ("un8u",), _WAIT),
    "wait_number": Question("preferred wait", ("un7n",), ("un8n",), _WAIT),
    "last_sex_unit": Question("unit of the time since sex", ("sb3u",), ("sb2u",), _SEX),
    "last_sex_number": Question("time since sex", ("sb3n",), ("sb2n",), _SEX),
    "first_sex_age": Question("age at first sex", ("sb1",), ("sb1",), _SEX),
    "ever_used": Question("past use of a method", ("cp2a",), ("cp3",), _USED),
    "last_period_unit": Question(
        "unit of the time since a period", ("un13u",), ("un14u",), _MENSES
    ),
    "last_period_number": Question("time since a period", ("un13n",), ("un14n",), _MENSES),
    **{
        f"reason_{name}": Question(
            f"reason {name.replace('_', ' ')!r}", (f"un11{letter}",), (f"un12{letter}",), says
        )
        for name, (letter, says) in _REASONS.items()
    },
}
CHILDREN = {
    "interview_result": Question("result of the interview", ("uf9",), ("uf17",), "result"),
    "still_breastfed": Question(
        "current breastfeeding",
        ("bd3", "bf2"),
        ("bd3",),
        r"still|current|encore|toujours|actu|todavia|\baun\b|sigue|ainda|continu",
    ),
    "mother_line": Question(
        "mother's line number",
        ("uf6",),
        ("uf4",),
        r"mother|caret|\bmere|gardien|madre|\bmae|cuidad",
    ),
}
_METHOD = Question(
    "current method",
    ("cp3",),
    ("cp4",),
    r"steril|esteril|\biud\b|\bdiu\b|in[jy]ec?t|inyec|implant|pill|pilul|pildor|condo[mn]|preservat",
    r"\bever\b|heard|\bknow|\bdeja\b|entendu|alguna vez|alguma vez",
)


def is_mics6(names: Names) -> bool | None:
    """None if the women's file does not show its round."""
    for new, old in (("wm17", "wm7"), ("cp4f", "cp3f")):
        if (new in names) != (old in names):
            return new in names
    return None


def candidates(names: Names, questions: Mapping[str, Question]) -> list[str]:
    """The file's variables whose labels `Resolver` may need."""
    wanted = [n for c, q in questions.items() for n in (c, *q.before_mics6, *q.in_mics6)]
    return [name for name in map(names.find, wanted) if name]


def method_columns(names: Names, prefix: str) -> dict[str, str]:
    """The file's name for each method's column, by letter."""
    found = {letter: names.find(prefix.lower() + letter) for letter in ascii_lowercase}
    return {letter.upper(): name for letter, name in found.items() if name}


@dataclass(frozen=True)
class Resolver:
    """Picks the variable that answers a question, and warns of any doubt."""

    names: Names
    described: Mapping[str, Variable]
    mics6: bool | None
    tables: Tables

    def variable(self, column: str, question: Question) -> str | None:
        for key in (column, *self._usual(question)):
            if key in self.names and (key == column or key in self.names.renamed):
                return self.names.find(key)
        options = {
            key: _words(self.described[name])
            for key in (*question.before_mics6, *question.in_mics6)
            if (name := self.names.find(key))
        }
        chosen = self._choose(column, question, options)
        return self.names.find(chosen) if chosen else None

    def methods(self) -> dict[str, str]:
        options = {}
        for prefix in ("cp3", "cp4"):
            if columns := method_columns(self.names, prefix):
                variables = [self.described[name] for name in columns.values()]
                answers = [
                    label
                    for letter, each in zip(columns, variables, strict=True)
                    if (label := each.value_labels.get(letter))
                ]
                words = [*map(_words, variables), unaccented(" ".join(answers))]
                # One odd column, which a country added, does not unmake the list.
                fitting = [each for each in words[:-1] if _METHOD.fits(each)]
                options[prefix] = " ".join(fitting or words).strip()
        chosen = self._choose(METHODS, _METHOD, options)
        return method_columns(self.names, chosen) if chosen else {}

    def _usual(self, question: Question) -> Sequence[str]:
        if self.mics6 is None:
            return [key for key in question.in_mics6 if key in question.before_mics6]
        return question.in_mics6 if self.mics6 else question.before_mics6

    def _choose(self, column: str, question: Question, labels: Mapping[str, str]) -> str | None:
        usual = [key for key in self._usual(question) if key in labels]
        fitting = [key for key, words in labels.items() if question.fits(words)]
        if sure := [key for key in usual if key in fitting or not labels[key]]:
            return sure[0]
        title = self.names.file.title
        if len(fitting) == 1:
            if self.mics6 is not None:
                self._warn(
                    column,
                    f"{fitting[0].upper()} in {title} is taken for the {question.what} because of "
                    f"its label, though this round has another name for it. If that is wrong, "
                    f"give the right one with --map {column}=NAME.",
                )
            return fitting[0]
        if doubted := usual or (list(labels) if self.mics6 is None else []):
            self._warn(
                column,
                f"{doubted[0].upper()} in {title} is left out, because its label does not show "
                f"it to be the {question.what}. If it is, or another variable is, say so with "
                f"--map {column}={doubted[0].upper()}.",
            )
        return None

    def _warn(self, column: str, message: str) -> None:
        kind = "children" if self.names.find("cage") else "women"
        self.tables.note(f"{kind}_{column}_identified", "warning", message)


def _words(variable: Variable) -> str:
    """A label that only repeats the name says nothing."""
    label = unaccented(variable.label or "")
    return "" if label == variable.name.lower() else label
