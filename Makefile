PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint test-install test-lowest serve bench

demo: .venv/.run
	$(BIN)/couplewise select power=30 speed=1470 machine="belt conveyor"
	$(BIN)/couplewise why power=30 speed=1470 machine="belt conveyor"

serve: .venv/.run
	$(BIN)/couplewise serve

test: .venv/.dev
	$(BIN)/pytest -n auto --dist worksteal $(ARGS)

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo
	$(BIN)/couplewise rules check

test-install:
	bash .ci/install

test-lowest:
	bash .ci/lowest

bench: .venv/.bench
	$(BIN)/python -m benchmarks $(ARGS)

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.run: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	$(BIN)/python -m compileall -q engine
	touch $@

.venv/.dev .venv/.bench: .venv/.%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[$*]"
	$(BIN)/python -m compileall -q engine
	touch $@ .venv/.run
