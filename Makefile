# Needs Python 3.11 to 3.13. Everything else is installed into .venv, at the pinned versions.

ifeq ($(OS),Windows_NT)
PYTHON ?= python
BIN := .venv/Scripts
else
PYTHON ?= python3
BIN := .venv/bin
endif

INSTALLED := .venv/installed
NODE_TOOLS := node_modules/.package-lock.json

.PHONY: demo install clients prepared test lint lint-python lint-sql lint-js site bench pins test-bi pins-bi

demo: $(INSTALLED)
	$(BIN)/fertility demo

install: $(INSTALLED)

# What BI tools embed, each apart from the product's own libraries. Where one has no wheel, its test is skipped.
clients: .venv/clients/duckdb .venv/clients/sqlalchemy
CLIENT = $(BIN)/python -m pip install --quiet --no-deps --only-binary :all: --target $@
.venv/clients/duckdb: | $(INSTALLED)
	-$(CLIENT) duckdb==1.1.3
.venv/clients/sqlalchemy: | $(INSTALLED)
	-$(CLIENT) duckdb-engine==0.17.0 sqlalchemy==2.0.59

# The first load builds an empty warehouse into the cache. Each test process would do so for itself.
prepared: $(INSTALLED)
	$(BIN)/python tests/python/prepare.py

# Tests that need reference data are skipped unless FERTILITY_TEST_DATA names its folder.
test: clients prepared $(if $(shell command -v npm),$(NODE_TOOLS))
	$(BIN)/python -m pytest -n 2 --dist loadfile --no-loadscope-reorder $(PYTEST_OPTIONS)

lint: lint-python lint-sql lint-js

lint-python: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

lint-sql: $(INSTALLED)
	$(BIN)/sqlfluff lint --processes 2 --disable-progress-bar models analyses tests/dbt

lint-js: $(NODE_TOOLS)
	node_modules/.bin/eslint --max-warnings 0 .

# ESLint, and axe-core for the test of the report's accessibility, which is skipped without npm.
$(NODE_TOOLS): package-lock.json
	npm ci --silent

site: $(INSTALLED)
	$(BIN)/mkdocs build

bench: $(INSTALLED)
	$(BIN)/python -m benchmarks $(BENCH_OPTIONS)

# Superset and R, each in an environment of its own under $(BI). R's needs micromamba.
BI ?= .bi
SUPERSET_PINS := ingest/fertility_warehouse/export/superset/requirements.txt

test-bi: prepared $(BI)/superset/installed $(BI)/r/bin/Rscript
	FERTILITY_TEST_BI=$(abspath $(BI)) $(BIN)/python -m pytest tests/bi $(PYTEST_OPTIONS)

$(BI)/superset/installed: $(SUPERSET_PINS) | $(INSTALLED)
	$(PYTHON) -m venv $(@D)
	$(BIN)/uv pip install --quiet --python $(@D) --requirement $< \
		|| $(@D)/bin/python -m pip install --no-compile --requirement $<
	touch $@

$(BI)/r/bin/Rscript:
	micromamba create --quiet --yes --prefix $(abspath $(BI))/r --override-channels --channel conda-forge \
		r-base=4.5.3 r-dbi=1.3.0 r-duckdb=1.5.1

pins-bi:
	$(BIN)/uv pip compile tests/bi/superset.in --universal --python-version 3.11 \
		--no-header --no-annotate --quiet --output-file $(SUPERSET_PINS)

# After a change to the dependencies in pyproject.toml. Pins that still fit are kept.
pins:
	$(BIN)/uv pip compile pyproject.toml --extra dev --universal --python-version 3.11 \
		--no-header --no-annotate --quiet --output-file requirements.txt

# uv is the quicker, but only pip reads a mirror's address from pip's settings.
# Without compiled bytecode, the first commands would take twice as long to start.
$(INSTALLED): requirements.txt pyproject.toml
	@$(PYTHON) -c "import sys; sys.exit(0 if (3, 11) <= sys.version_info < (3, 14) else 'Python 3.11 to 3.13 is needed: try make PYTHON=python3.11')"
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --constraint requirements.txt uv
	$(BIN)/uv pip install --quiet --python .venv --compile-bytecode --requirement requirements.txt \
		|| $(BIN)/python -m pip install --requirement requirements.txt
	$(BIN)/python -m pip install --quiet --no-deps --no-build-isolation --editable .
	@$(BIN)/python -c "open('$@', 'w').close()"
