/* Writes, as a table, what became of a file's numbers. */
#include "sam/find/explanation.h"

static const char *use_name(Use use) {
    static const char *const names[] = {
        [USE_CELLS] = "read",          [USE_LABELS] = "labels",   [USE_TOTALS] = "totals",
        [USE_SUBTOTALS] = "subtotals", [USE_EXTRA] = "extra",     [USE_UNPICKED] = "unpicked",
        [USE_RIVAL] = "rival",         [USE_OUTSIDE] = "outside", [USE_UNREAD] = "unread"};
    return names[use];
}

static void write_region(Buffer *out, const Region *region) {
    const char *count = region->numbers ? text_format(out->arena, "%d", region->numbers) : "";
    buffer_format(out, "  %-13s %7s  %-9s  %s\n", region->range ? region->range : "", count, use_name(region->use),
                  region->reason);
}

void explanation_write(Buffer *out, const Explanation *explanation) {
    int numbers = 0, used = 0;
    for (int i = 0; i < explanation->regions.count; i++) {
        const Region *region = &explanation->regions.items[i];
        numbers += region->numbers;
        used += region->use == USE_CELLS ? region->numbers : 0;
    }
    buffer_format(out, "%s: %d accounts and %d cells, from %d of its %d numbers\n", explanation->file,
                  explanation->accounts, explanation->cells, used, numbers);
    const char *sheet = NULL;
    for (int i = 0; i < explanation->regions.count; i++) {
        const Region *region = &explanation->regions.items[i];
        if (region->sheet && !text_equal(region->sheet, sheet))
            buffer_format(out, "%s '%s'\n", region->is_symbol ? "symbol" : "sheet", region->sheet);
        sheet = region->sheet;
        write_region(out, region);
    }
}
