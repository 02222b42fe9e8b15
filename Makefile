# make campaign ARGS="--include TS103481"    make test ARGS="-k profile"
PYTHON ?= python3
BIN := .venv/bin

.PHONY: campaign test lint keywords applets

campaign: .venv/.has-library
	$(BIN)/uicctest run --outputdir results $(ARGS)

test: .venv/.has-test
	$(BIN)/pytest --numprocesses auto --dist worksteal $(ARGS)

lint: .venv/.has-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/robocop check

keywords: .venv/.has-library
	$(BIN)/libdoc uicctest results/keywords.html

applets: .venv/.has-library
	$(if $(and $(KIT),$(EXPORTS)),,$(error Give KIT=<Java Card 2.2.1 kit> EXPORTS="<folders of export files>"))
	$(BIN)/python tools/build_applets.py --kit "$(KIT)" $(addprefix --exports ,$(EXPORTS))

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/.has-library: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable .
	touch $@

# pyscard is built from source on Linux, which needs more than Python.
.venv/.has-test: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable ".[test]"
	@$(BIN)/pip install --quiet --editable ".[pcsc]" >.venv/pyscard.log 2>&1 \
		|| echo "pyscard could not be built (.venv/pyscard.log), so the PC/SC tests will skip."
	touch $@ .venv/.has-library

.venv/.has-lint: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable ".[lint]"
	touch $@
