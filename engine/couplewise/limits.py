"""Ceilings far above real use, so that a damaged or hostile file is refused quickly."""

MEGABYTE = 1024 * 1024

YAML_BYTES = 2 * MEGABYTE
YAML_NESTING = 20
YAML_ALIASES = 100
YAML_VALUES = 500_000  # after aliases are expanded
RULE_FILES = 2_000
TABLE_ROWS = 5_000
FORMULA_LENGTH = 500
FORMULA_EXPONENT = 10
VALUE_LENGTH = 200
