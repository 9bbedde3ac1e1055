PYTHON ?= python3
HOST ?= 127.0.0.1
PORT ?= 8000

BIN := .venv/bin
PINS := service/deploy/requirements.txt
DEV_PINS := .ci/requirements.txt
CLIENT := tests/contract/typescript

.PHONY: serve test lint bench soak image openapi pins clean

serve: .venv/.runtime
	exec $(BIN)/coilwright serve --host $(HOST) --port $(PORT)

# With no bytecode cache, each worker, server and command that the tests start would compile the package again.
# Files run in their own order, so that the slow contract tests start early and each worker opens one browser.
test: .venv/.dev $(if $(shell command -v npm),$(CLIENT)/node_modules/.package-lock.json)
	PYTHONDONTWRITEBYTECODE= $(BIN)/pytest --numprocesses 3 --dist loadfile --no-loadscope-reorder

lint: .venv/.dev node_modules/.package-lock.json
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	npm run --silent lint

bench: .venv/.dev
	$(BIN)/python -m tests.benchmarks.run report searches cpu features tokens scaling load peer

soak: .venv/.dev
	$(BIN)/python -m tests.benchmarks.run soak

image:
	bash .ci/prove-image

openapi: .venv/.runtime
	$(BIN)/coilwright openapi > openapi.yaml

pins: .venv/.dev
	$(BIN)/uv pip compile pyproject.toml --quiet --universal --python-version 3.11 --no-header --no-annotate -o $(PINS)
	$(BIN)/uv pip compile pyproject.toml --quiet --universal --python-version 3.11 --no-header --no-annotate \
		--extra dev -c $(PINS) -o $(DEV_PINS)

clean:
	rm -rf .venv dist node_modules $(CLIENT)/node_modules

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.runtime: pyproject.toml $(PINS) | $(BIN)/python
	$(BIN)/pip install --quiet -c $(PINS) -e .
	touch $@

.venv/.dev: pyproject.toml $(DEV_PINS) | $(BIN)/python
	$(BIN)/pip install --quiet -c $(DEV_PINS) -e '.[dev]'
	touch $@

node_modules/.package-lock.json: package-lock.json
	npm ci --no-audit --no-fund

$(CLIENT)/node_modules/.package-lock.json: $(CLIENT)/package-lock.json
	npm ci --no-audit --no-fund --prefix $(CLIENT)
