"""The sheets of a results workbook that are about the list as a whole."""

from couplewise.batch.columns.report import rows_text
from couplewise.batch.glossary import ABOUT, QUESTIONS_SHEET, REPLY
from couplewise.batch.plant_list import PlantList
from couplewise.batch.summary import PlantSummary, order_rows
from couplewise.batch.workbook.worksheets import Book, Cell, Page, Style, wrapped
from couplewise.model.rulebase import RuleBase

_TO_FILL_IN = Style(bg_color="#FFF9DB", num_format="@", text_wrap=True)
_BOLD = Style(bold=True, text_wrap=True)
_REPLIES_SHOWN = 6


def write_questions(book: Book, summary: PlantSummary) -> None:
    headers = ["Question", ABOUT, REPLY, "Replies that would help", "Couplings", "Rows", "Such as"]
    page = Page(book, QUESTIONS_SHEET, headers, [40, 22, 30, 50, 22, 26, 44])
    for question in summary.questions:
        replies = (
            question.how_to_reply if question.differs_by_row else "\n".join(question.replies[:_REPLIES_SHOWN])
        )
        replies = "The machine, in plain words." if question.asks_for_a_machine else replies
        rows, examples = rows_text(question.rows), "\n".join(question.examples)
        cells = wrapped([question.text, question.about, None, replies, question.effect, rows, examples])
        if not question.differs_by_row:
            cells[2] = Cell(None, _TO_FILL_IN)
        page.add(cells)


def write_order(book: Book, rule_base: RuleBase, summary: PlantSummary) -> None:
    widths = [10, 10, 24, 16, 20, 30, 34, 60] + [14] * len(summary.pricing.headers)
    page = Page(book, "Order", summary.order_headers, widths)
    for row in order_rows(rule_base, summary):
        cells = wrapped(row)
        if row[0] == "coupling":
            cells[:5] = [Cell(value, _BOLD) for value in row[:5]]
        page.add(cells)
    page.add_filters()
    if summary.total:
        page.add([None])
        page.add([summary.total])
    if summary.left_out:
        page.add([None])
        page.add([f"Not included, for want of a size: {rows_text(summary.left_out, most=100)}."])
    page = Page(book, "Spares", ["family", "size", "element", "covers", "drives"], [24, 16, 20, 9, 100])
    for size, drives, count in summary.spares:
        page.add(
            wrapped(
                [rule_base.families[size.family].name, size.size, size.element, count, ", ".join(drives)],
            )
        )


def write_columns(book: Book, plant_list: PlantList) -> None:
    page = Page(book, "Columns", ["Column", "Header", "Read as", "How"], [9, 40, 30, 80])
    for line in plant_list.column_lines:
        page.add(wrapped(line))
    for key, value in plant_list.shape.for_all.items():
        page.add([None, None, f"{key}={value}", "for each row that does not give it"])
    for about, reply in plant_list.shape.glossary.replies.items():
        page.add([None, about, reply, "your reply"])
