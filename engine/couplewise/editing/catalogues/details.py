"""What the tables do not say: the family's name, its document, its type and its traits."""

from couplewise.editing.catalogues.answers import FAMILY, Answers, Question
from couplewise.editing.catalogues.headers import read_header
from couplewise.editing.catalogues.tables import Table
from couplewise.editing.catalogues.words import NAMES, WORDS
from couplewise.errors import InputError, UnreadableError
from couplewise.model.quantities import Quantity
from couplewise.model.rulebase import RuleBase
from couplewise.reading.values.names import did_you_mean, name_key, similar
from couplewise.wording import listing, number

NAME, MAKER, DOCUMENT, TYPE, LIKE = "Name", "Maker", "Document", "Type", "Like"
_PAGE = "Page"


class Details:
    def __init__(self, family_id: str, answers: Answers, rule_base: RuleBase) -> None:
        self.id, self._answers, self._vocabulary = family_id, answers, rule_base.vocabulary
        self.prefix = ("f" * family_id[0].isdigit() + family_id.replace("-", "_"))[:24]  # of its own names
        self.document = f"{family_id}-catalogue"
        types = self._vocabulary.inputs[NAMES["type"]]
        self.name = self._ask(NAME, "Its name in reports, with the maker's: Acme Jaw.", is_needed=True)
        self.maker = self._ask(MAKER, "Who makes it.")
        self.title = self._ask(
            DOCUMENT, "The catalogue's title and edition. Every figure cites it.", is_needed=True
        )
        stated = self._ask(TYPE, f"One of: {listing(types.choices, 'or')}.", is_needed=True)
        like = self._ask(LIKE, "A family whose factors and machine list this one shares, if you have none.")
        self.like = rule_base.families_named([like])[0] if like else None
        self.type = types.names.find(stated) or ""
        if stated and not self.type:
            raise InputError.at(TYPE, f"'{stated}' is none of: {listing(types.choices, 'or')}.")
        self.figures = {f"element.{types.name}": self.type}  # those that hold for the whole family
        self._read_figures()

    def source(self, table: Table | None) -> dict[str, str]:
        """The page, or else the title above the table, or else the name of its sheet."""
        if not table:
            return {"document": self.document, "at": "description of the coupling"}
        page = self._answers.reply(FAMILY, table.name, _PAGE)
        at = f"p. {page}" if page.isdigit() else page or table.title[:200] or table.name
        return {"document": self.document, "at": at}

    def ask_for_page(self, table: Table) -> None:
        note = "Where this table is printed."
        self._answers.ask(Question(FAMILY, table.name, _PAGE, self.source(table)["at"], note, False))

    def _ask(self, about: str, note: str, is_needed: bool = False) -> str:
        reply = self._answers.reply(FAMILY, "", about)
        self._answers.ask(Question(FAMILY, "", about, "", note, is_needed and not reply))
        return reply

    def _read_figures(self) -> None:
        vocabulary = self._vocabulary
        traits = [vocabulary.quantities[name] for name in WORDS["figures"] if name.startswith("element.")]
        for trait in traits:
            about = trait.title + f" [{trait.unit}]" * bool(trait.unit)
            self._ask(about, "yes or no, if the maker says." if trait.type == "yes/no" else "For all sizes.")
        known = [NAME, MAKER, DOCUMENT, TYPE, LIKE, _PAGE, "Format"]
        for given in self._answers.replies.values():
            if given.sheet == FAMILY and name_key(given.about) not in map(name_key, known):
                figure, unit, _ = read_header(given.about, vocabulary)
                where = f"Sheet '{FAMILY}', {given.about}"
                if not figure or figure not in traits:
                    hint = did_you_mean(similar(given.about, [*known, *(trait.title for trait in traits)]))
                    raise InputError.at(where, f"this is not known. {hint}".strip())
                try:
                    self.figures[figure.name] = self._value(figure, given.note, unit)
                except UnreadableError as error:
                    raise InputError.at(where, f"{error}.") from None

    def _value(self, figure: Quantity, text: str, unit: str) -> str:
        units = self._vocabulary.units
        if figure.is_number:
            if not unit and not text[-1].isalpha():
                raise UnreadableError(f"'{text}' has no unit; write it like {text} {figure.unit}")
            return number(units.read(text, figure.unit, written_in=unit or None), 6)
        if figure.type == "yes/no" and not self._vocabulary.yes_no.find(text):
            raise UnreadableError(f"'{text}' is neither yes nor no")
        return (self._vocabulary.yes_no.find(text) or text) if figure.type == "yes/no" else text
