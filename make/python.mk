# `make python` packs a wheel for Linux and one for Windows. `make test-python` installs the first outside the checkout
# and tests it there, and looks into the second.
WHEEL_PACKAGES = $(BUILD_PACKAGES) python3 patchelf binutils
PYTHON_TEST_PACKAGES = $(TEST_PACKAGES) python3-pandas python3-venv
PACK_WHEEL = $(PYTHON) python/pack_wheel.py $(OUTPUT) $(VERSION)

.PHONY: python python-linux python-windows test-python lint-python

python: python-linux python-windows

python-linux:
	@make/install-packages $(WHEEL_PACKAGES)
	@$(MAKE) -s $(JOBS) all
	@$(PACK_WHEEL) $(BUILD)/$(SHARED_LIBRARY) $(COMMANDS)

python-windows:
	@make/install-packages $(WINDOWS_PACKAGES) python3
	@make/cross-libraries windows $(WINDOWS)/libraries
	@$(MAKE) -s $(JOBS) $(WINDOWS_COMMANDS)
	@rm -rf $(WINDOWS)/wheel-licences
	@cp -R $(WINDOWS)/libraries/licences $(WINDOWS)/wheel-licences
	@cp /usr/share/doc/mingw-w64-common/copyright $(WINDOWS)/wheel-licences/mingw-w64.txt
	@cp /usr/share/doc/gcc-mingw-w64-base/copyright $(WINDOWS)/wheel-licences/gcc-runtime.txt
	@$(PACK_WHEEL) $(WINDOWS)/bin/samkit.dll $(WINDOWS_COMMANDS) --licences $(WINDOWS)/wheel-licences

test-python: python
	@make/install-packages $(PYTHON_TEST_PACKAGES)
	SAMKIT_PACKAGES=$(abspath $(OUTPUT)) $(MAKE) check TESTS=tests/packages/test_python.py

lint-python:
	@make/install-packages mypy
	$(PYTHON) -m mypy --strict --cache-dir $(BUILD)/mypy python
