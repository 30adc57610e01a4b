# `make windows` cross-compiles the commands and packs them in a zip, with the browser page. `make test-windows`
# tests that under Wine.
WINDOWS := $(BUILD)/windows
WINDOWS_ZIP = $(OUTPUT)/samkit-$(VERSION)-windows.zip
WINDOWS_PACKAGES := $(CROSS_PACKAGES) gcc-mingw-w64-x86-64-posix zip cmark-gfm
# Without the preloader, Linux now and then puts the heap where Wine must map a page, and the command does not start.
WINE_PACKAGES := wine wine64 wine64-preloader unzip
WINDOWS_CC ?= x86_64-w64-mingw32-gcc-posix
# MinGW's isnan() and its kind hold a branch for floats, which -Wfloat-conversion mistakes for ours.
WINDOWS_COMPILE = $(WINDOWS_CC) $(call cross_flags,$(WINDOWS)) -Wno-float-conversion -D__USE_MINGW_ANSI_STDIO=1
# The compiler's own libraries are linked in, and the stack is as large as on Linux.
WINDOWS_LINK = $(WINDOWS_CC) -static -s -Wl,--no-insert-timestamp,--stack,8388608
WINDOWS_OBJECTS := $(CROSS_SOURCES:%.c=$(WINDOWS)/%.o)
WINDOWS_COMMANDS := $(COMMAND_SOURCES:tools/%.c=$(WINDOWS)/bin/%.exe)

.PHONY: windows test-windows

windows: web
	@make/install-packages $(WINDOWS_PACKAGES)
	@make/cross-libraries windows $(WINDOWS)/libraries
	@$(MAKE) -s $(JOBS) $(WINDOWS_COMMANDS)
	make/windows-zip $(WINDOWS_ZIP) $(WINDOWS)/libraries/licences $(PAGE) $(WINDOWS)/bin/samkit.dll $(WINDOWS_COMMANDS)

test-windows: windows $(WINDOWS)/stand-in.exe
	@make/install-packages $(TEST_PACKAGES) $(WINE_PACKAGES)
	PYTHON=$(PYTHON) tests/windows/run $(WINDOWS_ZIP) $(WINDOWS) $(TESTS)

$(WINDOWS)/%.o: %.c
	@mkdir -p $(@D)
	$(WINDOWS_COMPILE) -c $< -o $@

# The commands share all but their main(). base/system/windows/files.c says why two functions are wrapped.
$(WINDOWS)/bin/samkit.dll: $(WINDOWS_OBJECTS) $(call cross_libraries,$(WINDOWS))
	@mkdir -p $(@D)
	$(WINDOWS_LINK) -shared -Wl,--export-all-symbols,--exclude-libs=ALL,--wrap=fopen,--wrap=tmpfile \
	    -Wl,--start-group $^ -Wl,--end-group -pthread -o $@

$(WINDOWS)/bin/%.exe: $(WINDOWS)/tools/%.o $(WINDOWS)/bin/samkit.dll
	$(WINDOWS_LINK) $^ -o $@

$(WINDOWS)/stand-in.exe: tests/windows/stand_in.c | windows
	$(WINDOWS_LINK) -municode $< -o $@

-include $(wildcard $(WINDOWS_OBJECTS:.o=.d) $(WINDOWS)/tools/sam-*.d)
