# Installing, packaging, the demo and the manual. docs/install.md lists what goes where.
PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
OUTPUT ?= $(BUILD)
ROOT = $(DESTDIR)$(PREFIX)
COMPLETIONS = $(ROOT)/share/bash-completion/completions
COMMAND_NAMES := $(notdir $(COMMANDS))
DATA_FILES = $(shell find $(wildcard schemas models knowledge examples) -type f)

# $(call install_tree,FILES,FOLDER) keeps each file's path. macOS's install has no -D.
install_tree = set -e; install -d $(foreach path,$(sort $(dir $1)),"$2/$(path)"); \
    for path in $1; do install -m 644 $$path "$2/$$path"; done

.PHONY: install uninstall deb dist demo manual

install: all
	install -d "$(ROOT)/bin" "$(ROOT)/include" "$(ROOT)/share/man/man1" "$(COMPLETIONS)" "$(DESTDIR)$(LIBDIR)/pkgconfig"
	install -m 755 $(COMMANDS) "$(ROOT)/bin"
	set -e; umask 022; for name in $(COMMAND_NAMES); do \
	    $(BIN)/$$name --manual >"$(ROOT)/share/man/man1/$$name.1"; \
	    $(BIN)/$$name --completion >"$(COMPLETIONS)/$$name"; \
	done
	install -m 644 api/samkit.h "$(ROOT)/include/samkit.h"
	install -m 644 $(BUILD)/$(SHARED_LIBRARY) $(BUILD)/libsamkit.a "$(DESTDIR)$(LIBDIR)"
	ln -sf $(SHARED_LIBRARY) "$(DESTDIR)$(LIBDIR)/$(SONAME)"
	ln -sf $(SONAME) "$(DESTDIR)$(LIBDIR)/$(LINK_NAME)"
	umask 022; sed -e 's|@INCLUDEDIR@|$(PREFIX)/include|; s|@LIBDIR@|$(LIBDIR)|; s|@VERSION@|$(VERSION)|' \
	    -e 's|@LIBRARIES@|$(filter-out -Wl%,$(LIBRARIES))|' api/samkit.pc.in >"$(DESTDIR)$(LIBDIR)/pkgconfig/samkit.pc"
	@$(call install_tree,$(DATA_FILES),$(ROOT)/share/samkit)
	chmod 755 "$(ROOT)/share/samkit/examples/israel/demo.sh"
	@$(call install_tree,LICENSE README.md CONTRIBUTING.md examples/README.md $(shell find docs -type f),$(ROOT)/share/doc/samkit)
	@[ -n "$(DESTDIR)" ] || [ "$(SYSTEM) $(PREFIX)" != "Linux /usr/local" ] || ldconfig || \
	    echo "Run ldconfig as root to use libsamkit."

uninstall:
	for name in $(COMMAND_NAMES); do \
	    rm -f "$(ROOT)/bin/$$name" "$(ROOT)/share/man/man1/$$name.1" "$(COMPLETIONS)/$$name"; \
	done
	for name in $(SHARED_LIBRARY) $(SONAME) $(LINK_NAME) libsamkit.a pkgconfig/samkit.pc; do \
	    rm -f "$(DESTDIR)$(LIBDIR)/$$name"; \
	done
	rm -f "$(ROOT)/include/samkit.h"
	rm -rf "$(ROOT)/share/samkit" "$(ROOT)/share/doc/samkit"

deb: all
	rm -rf $(OUTPUT)/deb
	$(MAKE) install DESTDIR=$(OUTPUT)/deb/debian/samkit PREFIX=/usr \
	    LIBDIR=/usr/lib/$$(dpkg-architecture -qDEB_HOST_MULTIARCH)
	make/pack-deb $(OUTPUT)/deb $(VERSION)

# The last commit, not the working tree.
dist:
	@mkdir -p $(OUTPUT)
	git archive --prefix=samkit-$(VERSION)/ -o $(OUTPUT)/samkit-$(VERSION).tar.gz HEAD

demo:
	@make/install-packages $(BUILD_PACKAGES)
	@echo "Building samkit"
	@$(MAKE) -s $(JOBS) all
	@PATH="$(abspath $(BIN)):$$PATH" bash examples/israel/demo.sh

# Renews the pages that are made from the table of settings and the model files.
manual: all
	$(PYTHON) make/reference.py $(BIN) docs/reference
