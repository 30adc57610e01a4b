# The two programs that bench/roles/fit.py runs. Both read the guesser's knowledge from the folder $KNOWLEDGE.
WITH_OTHER_KNOWLEDGE = $(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBRARIES) -Wl,--wrap=built_in_file

$(BUILD)/bench/roles/evidence: $(BUILD)/bench/roles/evidence.o $(BUILD)/bench/roles/knowledge.o $(BUILD)/internal.a
	$(WITH_OTHER_KNOWLEDGE),--wrap=search_record -o $@

$(BUILD)/bench/roles/bin/sam-run: $(BUILD)/tools/sam-run.o $(BUILD)/bench/roles/knowledge.o $(BUILD)/internal.a
	@mkdir -p $(@D)
	$(WITH_OTHER_KNOWLEDGE) -o $@

-include $(wildcard $(BUILD)/bench/roles/*.d)
