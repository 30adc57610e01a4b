# Installing, packaging and the demo. docs/install.md lists what goes where.
PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
OUTPUT ?= $(BUILD)
ROOT = $(DESTDIR)$(PREFIX)
COMPLETIONS = $(ROOT)/share/bash-completion/completions
COMMAND_NAMES := $(notdir $(COMMANDS))
DATA_FILES = $(shell find $(wildcard schemas models examples) -type f)

.PHONY: install uninstall deb dist demo

install: all
	install -d "$(ROOT)/bin" "$(ROOT)/share/man/man1" "$(COMPLETIONS)" "$(DESTDIR)$(LIBDIR)/pkgconfig"
	install -m 755 $(COMMANDS) "$(ROOT)/bin"
	set -e; umask 022; for name in $(COMMAND_NAMES); do \
	    $(BIN)/$$name --manual >"$(ROOT)/share/man/man1/$$name.1"; \
	    $(BIN)/$$name --completion >"$(COMPLETIONS)/$$name"; \
	done
	install -D -m 644 api/samkit.h "$(ROOT)/include/samkit.h"
	install -m 644 $(BUILD)/$(SHARED_LIBRARY) $(BUILD)/libsamkit.a "$(DESTDIR)$(LIBDIR)"
	ln -sf $(SHARED_LIBRARY) "$(DESTDIR)$(LIBDIR)/$(SONAME)"
	ln -sf $(SONAME) "$(DESTDIR)$(LIBDIR)/libsamkit.so"
	umask 022; sed -e 's|@INCLUDEDIR@|$(PREFIX)/include|; s|@LIBDIR@|$(LIBDIR)|; s|@VERSION@|$(VERSION)|' \
	    -e 's|@LIBRARIES@|$(filter-out -Wl%,$(LIBRARIES))|' api/samkit.pc.in >"$(DESTDIR)$(LIBDIR)/pkgconfig/samkit.pc"
	@set -e; for path in $(DATA_FILES); do install -D -m 644 $$path "$(ROOT)/share/samkit/$$path"; done
	chmod 755 "$(ROOT)/share/samkit/examples/israel/demo.sh"
	@set -e; for path in LICENSE $(wildcard README.md docs/*.md); do \
	    install -D -m 644 $$path "$(ROOT)/share/doc/samkit/$$path"; \
	done
	@[ -n "$(DESTDIR)" ] || [ "$(PREFIX)" != /usr/local ] || ldconfig || echo "Run ldconfig as root to use libsamkit."

uninstall:
	for name in $(COMMAND_NAMES); do \
	    rm -f "$(ROOT)/bin/$$name" "$(ROOT)/share/man/man1/$$name.1" "$(COMPLETIONS)/$$name"; \
	done
	for name in $(SHARED_LIBRARY) $(SONAME) libsamkit.so libsamkit.a pkgconfig/samkit.pc; do \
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
