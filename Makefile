BIN := .venv/bin
BUNDLE_BIN := build/bundle-venv/bin
OLDEST_BIN := build/oldest-venv/bin

.PHONY: run test lint setup bench fuzz bundle
.PHONY: test-latex test-routes test-jscoq test-versions test-oldest test-bundle test-windows-installer test-python-packages

run: setup
	$(BIN)/beginnerside

test: setup
	$(BIN)/pytest -q -n auto --maxprocesses 4 --dist loadfile

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

setup: .venv/installed
	@packaging/debian-packages.sh

.venv/installed: pyproject.toml
	@packaging/debian-packages.sh
	python3 -m venv .venv
	$(BIN)/pip install --quiet --editable '.[dev]'
	touch $@

bench: setup
	@packaging/debian-packages.sh coqide xvfb xauth xdotool x11-utils
	xvfb-run -a -s '-noreset -screen 0 1366x768x24' $(BIN)/python -m tests.benchmarks

fuzz: setup
	KILLS=100 $(BIN)/pytest -q -n auto --hypothesis-profile fuzz -m fuzz

test-jscoq: setup
	@packaging/debian-packages.sh chromium
	$(BIN)/pytest -q -m slow -k jscoq

test-latex: setup
	@packaging/debian-packages.sh texlive-latex-base texlive-latex-recommended lmodern
	$(BIN)/pytest -q -m slow tests/cli/test_writeup.py tests/tutor/writeup

test-routes: setup
	$(BIN)/pytest -q -s -m slow tests/tutor/coaching/routes

test-versions: setup
	packaging/coq-versions.sh

test-oldest: setup
	python3 -m venv --clear build/oldest-venv
	sed -n '/^dependencies/,/^]/s/.*"\(.*\)>=\([0-9.]*\).*/\1==\2/p' pyproject.toml > build/oldest.txt
	$(OLDEST_BIN)/pip install --quiet --constraint build/oldest.txt --editable '.[dev]'
	$(OLDEST_BIN)/pytest -q -n auto --maxprocesses 4 --dist loadfile

bundle: setup
	@packaging/debian-packages.sh $$(cat packaging/linux/build-packages.txt)
	python3 -m venv build/bundle-venv
	$(BUNDLE_BIN)/pip install --quiet --constraint packaging/constraints.txt --editable '.[bundle]'
	$(BUNDLE_BIN)/python packaging/build.py

test-bundle: bundle
	PYTHON=$(CURDIR)/$(BIN)/python packaging/linux/try-on-bare-debian.sh \
		dist/beginnerside-*[0-9]-linux-*.deb dist/beginnerside-*[0-9]-linux-*.tar.xz

test-windows-installer: setup
	@packaging/debian-packages.sh nsis wine wine64 xvfb xauth
	xvfb-run -a $(BIN)/pytest -q -m slow tests/packaging

test-python-packages: setup
	@packaging/debian-packages.sh git xvfb xauth xdotool
	packaging/try-python-packages.sh
