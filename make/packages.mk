# Debian's names for what each job needs. make/install-packages installs those that are missing.
BUILD_PACKAGES := gcc libc6-dev pkg-config libxml2-dev libyaml-dev libglpk-dev libsuitesparse-dev libzip-dev \
    libxlsxwriter-dev libutf8proc-dev libjansson-dev libreadstat-dev liblapack-dev libopenblas-dev zlib1g-dev
TEST_PACKAGES := $(BUILD_PACKAGES) python3-pytest python3-pytest-xdist python3-numpy python3-scipy python3-yaml \
    parallel python3-jsonschema python3-openpyxl libxml2-utils git dpkg-dev locales cmark-gfm
PEER_PACKAGES := coinor-libipopt-dev libsundials-dev
BENCH_PACKAGES := $(BUILD_PACKAGES) $(PEER_PACKAGES) python3-numpy python3-scipy python3-pandas python3-openpyxl \
    python3-pot time
LINT_PACKAGES := $(PEER_PACKAGES) clang-format clang-tidy shellcheck flake8
BROWSER_PACKAGES := chromium chromium-driver python3-selenium fonts-liberation
JOBS := -j$(shell getconf _NPROCESSORS_ONLN)

.PHONY: test lint-packages browser-packages

test:
	@make/install-packages $(TEST_PACKAGES)
	$(MAKE) $(JOBS) check

lint-packages:
	@make/install-packages $(LINT_PACKAGES)

browser-packages:
	@make/install-packages $(BROWSER_PACKAGES)
