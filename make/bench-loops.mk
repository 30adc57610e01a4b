# The benchmark's part `loops` times the packages for Python and R, so `make bench` first installs them in the build.
INSTALLED_PACKAGES := $(abspath $(BUILD))/installed

.PHONY: installed-packages

bench: export PYTHONPATH := $(INSTALLED_PACKAGES)/python
bench: export R_LIBS := $(INSTALLED_PACKAGES)/r
bench: $(if $(filter loops,$(or $(PARTS),loops)),installed-packages)

installed-packages: python-linux r
	rm -rf $(INSTALLED_PACKAGES)
	mkdir -p $(INSTALLED_PACKAGES)/r
	$(PYTHON) -m zipfile --extract $(OUTPUT)/samkit-$(VERSION)-*linux*.whl $(INSTALLED_PACKAGES)/python
	MAKEFLAGS=$(JOBS) R CMD INSTALL --library=$(INSTALLED_PACKAGES)/r $(OUTPUT)/samkit_$(VERSION).tar.gz
