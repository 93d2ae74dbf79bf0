"""Ceilings far above real use, so that a damaged or hostile file is refused quickly."""

MEGABYTE = 1024 * 1024

YAML_BYTES = 2 * MEGABYTE
YAML_NESTING = 20
YAML_ALIASES = 100
YAML_VALUES = 500_000  # after aliases are expanded
RULE_FILES = 2_000
TABLE_ROWS = 5_000
RULE_CHAIN = 100  # rules of which each needs the one before
FORMULA_LENGTH = 500
FORMULA_EXPONENT = 10
VALUE_LENGTH = 200
TEXT_LENGTH = 1_000

CSV_BYTES = 500 * MEGABYTE
SHEET_ROWS = 1_048_576  # as many as Excel has
SHEET_COLUMNS = 1_000
CELL_LENGTH = 32_767  # as long as Excel allows
CSV_ROW_LENGTH = 1_000_000
WORKBOOK_BYTES = 50 * MEGABYTE
WORKBOOK_UNPACKED_BYTES = 250 * MEGABYTE
WORKBOOK_PARTS = 5_000
WORKBOOK_CELLS = 5_000_000  # in the rectangle that a sheet's values span, which is held in memory
ROWS_ABOVE_HEADER = 50  # filled rows of a plant list that are searched for its header

LINT_STEPS = 200_000  # spent on one question about conditions, or on sweeping one table

RECORD_BYTES = 50 * MEGABYTE
RECORD_NESTING = 30

REQUEST_BYTES = 64 * 1024  # of an application sent to the API
EDIT_BYTES = 2 * MEGABYTE  # of a table sent by the grid
UPLOAD_BYTES = 20 * MEGABYTE
UPLOAD_DRIVES = 20_000
UPLOADS_KEPT = 10
UPLOAD_SECONDS = 3_600  # since it was last looked at
SAVES_KEPT = 50  # that can be undone in the workbench
