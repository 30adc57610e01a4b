# `make fuzz-NAME` runs tests/fuzz/NAME.c under libFuzzer, ASan and UBSan, from the seeds in tests/fuzz/inputs/NAME
# and examples/. What it finds is left in build/fuzz; once fixed, it joins the seeds, which the tests replay.
FUZZ_SECONDS ?= 600
FUZZ_CFLAGS := -O1 -g -DWITH_LIBFUZZER -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all

fuzz-%:
	$(MAKE) CC=clang BUILD=build/fuzz CFLAGS='$(FUZZ_CFLAGS)' LDFLAGS=-fsanitize=fuzzer build/fuzz/tests/fuzz/$*
	mkdir -p build/fuzz/corpus/$*
	cp build/fuzz/tests/fuzz/$* build/fuzz/run-$*
	build/fuzz/run-$* -max_total_time=$(FUZZ_SECONDS) -timeout=25 -max_len=65536 -verbosity=0 -print_final_stats=1 \
	    -artifact_prefix=build/fuzz/$*- build/fuzz/corpus/$* $(wildcard tests/fuzz/inputs/$*) examples
