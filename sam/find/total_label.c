/* The words by which publishers mark totals and checks. */
#include "sam/find/total_label.h"

#include <string.h>

#include "base/label.h"
#include "table/grid.h"

bool label_is_total(Arena *arena, const char *label) {
    static const char *const patterns[] = {
        "total",      "totals",    "totale",       "totales",   "totaux",  "tot",        "tot.",
        "sum",        "suma",      "summe",        "soma",      "gesamt",  "grandtotal", "subtotal*",
        "sub-total*", "rowtotal*", "columntotal*", "coltotal*", "rowsum*", "colsum*",    "columnsum*"};
    const char *key = label_key(arena, label), *inner = strrchr(key, '.');
    for (int i = 0; i < COUNT_OF(patterns); i++)
        if (text_matches(patterns[i], key) || (inner && text_matches(patterns[i], inner + 1)))
            return true;
    return strncmp(key, "total", 5) == 0 && strchr(" :(_-", label[5]);
}
