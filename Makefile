# make campaign ARGS="--include TS103481"    make test ARGS="-k profile"
PYTHON ?= python3
BIN := .venv/bin

.PHONY: bench campaign faults fuzz lawful quick test lint keywords applets

campaign: .venv/.has-library $(if $(findstring BEARER:https,$(ARGS)),.venv/.has-https)
	$(BIN)/uicctest run --outputdir results $(ARGS)

bench: .venv/.has-library
	PYTHONPATH=tools $(BIN)/python -m bench $(ARGS)

faults: .venv/.has-library
	PYTHONPATH=tools $(BIN)/python -m faults $(ARGS)

fuzz: .venv/.has-https
	PYTHONPATH=tools $(BIN)/python -m fuzzing $(ARGS)

lawful: .venv/.has-library
	PYTHONPATH=tools $(BIN)/python -m lawful $(ARGS)

# For daily work: the codecs, the simulator, each keyword's example and the released surface.
quick: .venv/.has-test .venv/.has-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/pytest --quiet --numprocesses auto --dist worksteal tests/codec tests/config tests/simulator \
		tests/keywords/test_reference.py tests/manual/test_references.py tests/released $(ARGS)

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
	$(BIN)/python tools/build_applets.py --kit "$(KIT)" $(addprefix --exports ,$(EXPORTS)) \
		$(addprefix --verifier ,$(VERIFIERS))

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/.has-library: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable .
	touch $@

# Before Python 3.13, this needs a C compiler and OpenSSL's headers.
.venv/.has-https: .venv/.has-library
	$(BIN)/pip install --quiet --editable ".[https]"
	touch $@

# pyscard and sslpsk3 are built from source on Linux, which needs more than Python.
.venv/.has-test: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable ".[test]"
	@$(BIN)/pip install --quiet --editable ".[pcsc]" >.venv/pyscard.log 2>&1 \
		|| echo "pyscard could not be built (.venv/pyscard.log), so the PC/SC tests will skip."
	@$(BIN)/pip install --quiet --editable ".[https]" >.venv/sslpsk3.log 2>&1 \
		|| echo "sslpsk3 could not be built (.venv/sslpsk3.log), so the HTTPS tests will skip."
	touch $@ .venv/.has-library

.venv/.has-lint: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable ".[lint]"
	touch $@
