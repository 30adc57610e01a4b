# `make web` builds the browser page, one file. `make test-web` tests it in Chromium, and its main path in Firefox.
WEB := $(BUILD)/web
PAGE := $(BUILD)/samkit.html
NODE_TOOLS := web/node_modules/.package-lock.json
NODE_BIN := $(abspath web/node_modules/.bin)
TYPESCRIPT := $(wildcard web/*.ts web/page/*.ts web/page/steps/*.ts web/worker/*.ts)
DESCRIBE_SOURCES := $(wildcard web/describe/*.c)
PAGE_EXAMPLE := $(addprefix examples/ministry/,sam.csv accounts.yaml parameters.yaml scenarios.yaml)
PAGE_OBJECTS := $(DESCRIBE_SOURCES:web/%.c=$(WEB)/%.o)
# What web/worker/module.ts declares.
PAGE_EXPORTS := _malloc _free $(addprefix _samkit_,free give_file open open_too set unset run report) \
    $(addprefix _page_,new take_over_sheets describe messages)

.PHONY: web test-web bench-web lint-web type-check-web

web: wasm $(NODE_TOOLS)
	@make/install-packages python3
	@$(MAKE) -s $(JOBS) $(PAGE)
	@echo "Built $(PAGE)"

test-web: web
	@make/install-packages $(TEST_PACKAGES) $(BROWSER_PACKAGES) firefox-esr
	@$(MAKE) -s $(JOBS) all
	SAMKIT_BIN=$(abspath $(BIN)) SAMKIT_PAGE=$(abspath $(PAGE)) $(PYTHON) -m pytest -q -rs $(or $(TESTS),tests/web)

bench-web: web
	@make/install-packages $(TEST_PACKAGES) $(BROWSER_PACKAGES)
	@$(MAKE) -s $(JOBS) all
	SAMKIT_BIN=$(abspath $(BIN)) SAMKIT_BUILD=$(abspath $(BUILD)) $(PYTHON) bench/browser.py

lint: lint-web
type-check: type-check-web

lint-web: $(NODE_TOOLS)
	cd web && $(NODE_BIN)/eslint --max-warnings 0 .

type-check-web: $(NODE_TOOLS)
	$(NODE_BIN)/tsc -p web
	$(CC) $(SOURCE_FLAGS) $(WARNINGS) -Werror -fsyntax-only $(DESCRIBE_SOURCES)

# Some builds of node bring their own npm, and conflict with Debian's.
$(NODE_TOOLS): web/package.json web/package-lock.json
	@command -v npm >/dev/null || make/install-packages npm
	cd web && npm ci --loglevel=error
	@touch $@

$(WEB)/describe/%.o: web/describe/%.c
	@mkdir -p $(@D)
	$(WASM_COMPILE) -c $< -o $@

# This also writes module.wasm. Emscripten warns of a main() in GLPK's archive, which is rightly left out.
$(WEB)/module.js: $(PAGE_OBJECTS) $(WASM_LIBRARIES) make/web.mk
	$(filter-out -sSINGLE_FILE,$(WASM_LINK)) -O1 --no-entry -sMODULARIZE -sEXPORT_NAME=createModule \
	    -sENVIRONMENT=worker -sDYNAMIC_EXECUTION=0 -sFORCE_FILESYSTEM \
	    -sEXPORTED_FUNCTIONS=$$(echo $(PAGE_EXPORTS) | tr ' ' ,) $(filter %.o %.a,$^) -o $@

$(WEB)/%.bundle.js: $(TYPESCRIPT) $(NODE_TOOLS)
	$(NODE_BIN)/esbuild web/$*/main.ts --bundle --target=es2021 --log-level=warning --outfile=$@

$(PAGE): make/web-page.py web/page/index.html web/page/style.css $(WEB)/module.js $(WEB)/page.bundle.js \
    $(WEB)/worker.bundle.js $(PAGE_EXAMPLE)
	$(PYTHON) make/web-page.py $@ $(VERSION) $(WEB) $(WASM)/libraries/licences $(PAGE_EXAMPLE)

-include $(wildcard $(PAGE_OBJECTS:.o=.d))
