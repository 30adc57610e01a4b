# `make wasm` compiles samkit to a WebAssembly archive, with no threads. Once that has run, a program is built with
# $(WASM_COMPILE) -c, and then $(WASM_LINK) OBJECTS $(WASM_LIBRARIES). `make test-wasm` tests it under node.
WASM := $(BUILD)/wasm
WASM_PACKAGES := $(CROSS_PACKAGES) emscripten
# Emscripten starts Python for each file, so it is given the one that starts without a wrapper.
export EMSDK_PYTHON ?= $(PYTHON)
EMCC := NODE_PATH=/usr/share/nodejs emcc
WASM_COMPILE = $(EMCC) $(call cross_flags,$(WASM)) -msimd128
# Memory grows as needed, and malloc() gives NULL when it cannot. The module is inside the script.
WASM_LINK = $(EMCC) -msimd128 -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB -sINITIAL_MEMORY=64MB -sTOTAL_STACK=8MB \
    -sWASM_BIGINT -sSINGLE_FILE
WASM_LIBRARIES = $(WASM)/libsamkit.a $(call cross_libraries,$(WASM))
WASM_OBJECTS := $(CROSS_SOURCES:%.c=$(WASM)/%.o)
WASM_TESTED := $(patsubst %,$(WASM)/bin/sam-%.js,read balance clean calibrate solve report)

.PHONY: wasm test-wasm

wasm:
	@make/install-packages $(WASM_PACKAGES)
	@make/cross-libraries web $(WASM)/libraries
	@$(MAKE) -s $(JOBS) $(WASM)/libsamkit.a

test-wasm: wasm
	@make/install-packages $(TEST_PACKAGES)
	@$(MAKE) -s $(JOBS) all $(WASM_TESTED)
	SAMKIT_BIN=$(abspath $(BIN)) SAMKIT_WASM=$(abspath $(WASM)/bin) $(PYTHON) -m pytest -q -rs tests/wasm

$(WASM)/%.o: %.c
	@mkdir -p $(@D)
	$(WASM_COMPILE) -c $< -o $@

$(WASM)/libsamkit.a: $(WASM_OBJECTS)
	rm -f $@
	emar rcs $@ $^

# A command for node, on the real file system.
$(WASM)/bin/%.js: $(WASM)/tools/%.o $(WASM_LIBRARIES)
	@mkdir -p $(@D)
	$(WASM_LINK) -O1 -sNODERAWFS -sEXIT_RUNTIME $^ -o $@

-include $(wildcard $(WASM_OBJECTS:.o=.d) $(WASM)/tools/sam-*.d)
