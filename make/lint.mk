# Linters run on all code; the type check runs on the product's source.
CODE = $(patsubst ./%,%,$(shell find . \( -path ./build -o -name node_modules \) -prune -o -name '*.[ch]' -print))
SCRIPTS = $(shell grep -rlE '^\#!.*\b(ba)?sh\b' . --exclude-dir=.git --exclude-dir=build --exclude-dir=bin \
    --exclude-dir=node_modules --exclude='*.md')
# The R package's C needs R's headers, so `make lint-r` tidies it.
TIDIED = $(patsubst %.c,$(BUILD)/tidy/%.ok,$(filter-out r/%,$(filter %.c,$(CODE))))

# The analyser's search of each function is bounded, since at its own bound it takes most of CI's time.
ANALYSIS := -Xclang -analyzer-config -Xclang max-nodes=75000

.PHONY: format lint type-check

format:
	@clang-format -i $(CODE)

lint: $(TIDIED)
	clang-format --dry-run --Werror $(CODE)
	$(if $(SCRIPTS),shellcheck $(SCRIPTS))
	$(PYTHON) -m flake8

$(BUILD)/tidy/%.ok: %.c .clang-tidy
	@mkdir -p $(@D)
	clang-tidy --quiet $< -- $(SOURCE_FLAGS) $(ANALYSIS) $(TIDY_FLAGS) 2>$@.log || (cat $@.log; false)
	@touch $@

type-check:
	$(CC) $(SOURCE_FLAGS) $(WARNINGS) -Werror -fsyntax-only $(SOURCES)
