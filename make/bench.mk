.PHONY: bench

bench:
	@make/install-packages $(BUILD_PACKAGES) python3-numpy python3-pandas python3-openpyxl time
	$(MAKE) $(JOBS) all
	$(PYTHON) bench/run.py
