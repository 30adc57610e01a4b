# `make bench` prints the tables of docs/speed.md, and with WRITE=1 puts them in that page. PARTS narrows them, as in
# `make bench PARTS="ras growth"`, and ROUNDS caps the repeats.
SOLVER_SOURCES := $(wildcard bench/solvers/*.c)
BENCH_PROGRAMS := $(BUILD)/bench/time-solvers $(patsubst %.c,$(BUILD)/%,$(wildcard bench/*.c))

.PHONY: bench

bench:
	@make/install-packages $(BENCH_PACKAGES)
	$(MAKE) $(JOBS) all $(BENCH_PROGRAMS)
	SAMKIT_BIN=$(abspath $(BIN)) SAMKIT_BUILD=$(abspath $(BUILD)) $(PYTHON) bench/run.py $(PARTS) \
	    $(if $(WRITE),--write) $(if $(ROUNDS),--rounds $(ROUNDS))

$(BUILD)/bench/time-solvers: $(SOLVER_SOURCES:%.c=$(BUILD)/%.o) $(BUILD)/internal.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBRARIES) -lipopt -lsundials_kinsol -lsundials_sunlinsolklu -o $@

$(BUILD)/bench/%: $(BUILD)/bench/%.o $(BUILD)/internal.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBRARIES) -o $@

$(BUILD)/bench/time-phases: LIBRARIES += -Wl,--wrap=lu_factor,--wrap=lu_solve

-include $(wildcard $(BUILD)/bench/*.d $(BUILD)/bench/solvers/*.d)

# The tables of docs/reference/checking.md. SAMS names files to use in place of the example and random matrices.
.PHONY: bench-diagnosis
bench-diagnosis: all
	SAMKIT_BIN=$(abspath $(BIN)) $(PYTHON) bench/diagnosis.py 200 $(SAMS)
