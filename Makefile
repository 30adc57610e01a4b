# `make` builds bin/sam-* and the library, and installs nothing. `make demo` and `make test` install what is missing.
VERSION := 0.1.0
BUILD ?= build
BIN ?= bin
CFLAGS ?= -O2 -g
PYTHON ?= $(firstword $(wildcard /usr/bin/python3) python3)
WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wno-missing-field-initializers

# Debian keeps SuiteSparse's headers in their own folder, in versions 5 and 7 alike; others put them in the path.
SUITESPARSE_CFLAGS ?= $(addprefix -isystem ,$(wildcard /usr/include/suitesparse /usr/local/include/suitesparse))
XML_CFLAGS = $(patsubst -I%,-isystem %,$(shell pkg-config --cflags libxml-2.0 2>/dev/null))
SOURCE_FLAGS := -std=c11 -D_XOPEN_SOURCE=700 -DSAMKIT_VERSION='"$(VERSION)"' -I. $(XML_CFLAGS) $(SUITESPARSE_CFLAGS)
COMPILE = $(CC) $(SOURCE_FLAGS) $(CPPFLAGS) $(WARNINGS) $(CFLAGS) -pthread -fPIC -fvisibility=hidden -MMD -MP
# The loader seeks each of OpenBLAS's thousands of symbols in the libraries in turn. With OpenBLAS first, a command starts
# a quarter sooner. Without it, any LAPACK serves.
LAPACK ?= $(shell pkg-config --libs openblas 2>/dev/null || echo -llapack)
LIBRARIES := -Wl,--as-needed $(LAPACK) -lumfpack -lcholmod -lcxsparse -lglpk -lreadstat -lxlsxwriter -lzip -lz -ljansson -lyaml -lutf8proc -lxml2 -lm -pthread

LIBRARY_SOURCES := $(sort $(shell find $(wildcard base table sam balance calibrate solve survey study report api) -name '*.c'))
COMMAND_SOURCES := $(wildcard tools/sam-*.c)
SUPPORT_SOURCES := $(filter-out $(COMMAND_SOURCES),$(wildcard tools/*.c))
SOURCES := $(LIBRARY_SOURCES) $(SUPPORT_SOURCES) $(COMMAND_SOURCES)
MODELS := $(sort $(shell find $(wildcard models) /dev/null -name '*.model'))
KNOWLEDGE := $(sort $(shell find $(wildcard knowledge) /dev/null -type f))
EMBEDDED_SOURCES := $(BUILD)/built_in_models.c $(BUILD)/built_in_knowledge.c
LIBRARY_OBJECTS := $(LIBRARY_SOURCES:%.c=$(BUILD)/%.o) $(EMBEDDED_SOURCES:.c=.o)
COMMANDS := $(COMMAND_SOURCES:tools/%.c=$(BIN)/%)
TEST_PROGRAMS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/unit/*.c tests/fuzz/*.c))

# macOS: the libraries are Homebrew's, iconv is a library of its own, and the linker has no --as-needed or --wrap.
SYSTEM ?= $(shell uname -s)
ifeq ($(SYSTEM),Darwin)
HOMEBREW_PREFIX ?= $(or $(wildcard /opt/homebrew),/usr/local)
SOURCE_FLAGS += -D_DARWIN_C_SOURCE -isystem $(HOMEBREW_PREFIX)/include -isystem $(HOMEBREW_PREFIX)/include/suitesparse
LIBRARIES := -L$(HOMEBREW_PREFIX)/lib $(filter-out -Wl%,$(LIBRARIES)) -liconv
TEST_PROGRAMS := $(filter-out %/allocation %/repeated_calls,$(TEST_PROGRAMS))
endif

.PHONY: all check clean
.SECONDARY:
.DELETE_ON_ERROR:

all: $(COMMANDS)

$(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) -c $< -o $@

$(BUILD)/built_in_models.c: make/embed $(MODELS) $(sort $(dir $(MODELS)))
	@mkdir -p $(@D)
	@make/embed built_in_models models $(MODELS) >$@

$(BUILD)/built_in_knowledge.c: make/embed $(KNOWLEDGE) $(sort $(dir $(KNOWLEDGE)))
	@mkdir -p $(@D)
	@make/embed built_in_knowledge knowledge $(KNOWLEDGE) >$@

$(EMBEDDED_SOURCES:.c=.o): %.o: %.c
	$(COMPILE) -c $< -o $@

$(BUILD)/internal.a: $(LIBRARY_OBJECTS) $(SUPPORT_SOURCES:%.c=$(BUILD)/%.o)
	rm -f $@
	$(AR) rcs $@ $^

$(BIN)/%: $(BUILD)/tools/%.o $(BUILD)/internal.a
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBRARIES) -o $@

$(TEST_PROGRAMS): %: %.o $(BUILD)/internal.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBRARIES) -o $@

$(BUILD)/tests/unit/allocation: LIBRARIES += -Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc
$(BUILD)/tests/unit/repeated_calls: LIBRARIES += -Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free

# The tests, with nothing installed. TESTS narrows them, as in `make check TESTS=tests/balance`.
check: all $(TEST_PROGRAMS)
	SAMKIT_BIN=$(abspath $(BIN)) SAMKIT_BUILD=$(abspath $(BUILD)) $(PYTHON) -m pytest -q -rs $(or $(TESTS),-n auto tests)

clean:
	rm -rf $(BUILD) $(BIN)

include $(wildcard make/*.mk)
-include $(SOURCES:%.c=$(BUILD)/%.d) $(TEST_PROGRAMS:=.d)
