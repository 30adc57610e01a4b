# `make r` packs a source package for R, which holds the library's source too. `make test-r` checks it and installs it
# outside the checkout, and tests it there.
R_PACKAGES = $(BUILD_PACKAGES) r-base-core
R_TEST_PACKAGES = $(TEST_PACKAGES) r-cran-knitr r-cran-repr

.PHONY: r test-r lint-r

# R has a LAPACK of its own.
r: $(EMBEDDED_SOURCES)
	@make/install-packages $(R_PACKAGES)
	@VERSION=$(VERSION) PACKAGES='$(BUILD_PACKAGES)' LIBRARIES='$(filter-out -Wl% $(LAPACK),$(LIBRARIES))' \
	    make/r-package $(OUTPUT) $(LIBRARY_SOURCES) $(EMBEDDED_SOURCES)

test-r: r
	@make/install-packages $(R_TEST_PACKAGES)
	SAMKIT_PACKAGES=$(abspath $(OUTPUT)) $(MAKE) $(JOBS) check TESTS=tests/packages/test_r.py

lint-r:
	@make/install-packages $(R_PACKAGES) r-cran-lintr clang-tidy
	Rscript r/lint.R
	clang-tidy --quiet r/src/*.c -- $(SOURCE_FLAGS) -isystem "$$(Rscript -e 'cat(R.home("include"))')"
