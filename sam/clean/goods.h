/* Each commodity's supply and sales, and how much of its exports is not its own output. */
#ifndef SAM_CLEAN_GOODS_H
#define SAM_CLEAN_GOODS_H

#include "sam/sam.h"

typedef struct {
    double output, imports, exports;
    double tariff, export_tax;
    double margin, domestic_margin, import_margin, export_margin; /* the first is of no given kind */
    double home_use;                                              /* all purchases but exports */
    bool is_used_at_home, has_negative_use, has_other_taxes, has_margins;
    double size; /* the absolute sum of its cells */
} Good;

/* By account; all zero for one that is no commodity. */
Good *goods_of(Arena *arena, const Sam *sam);
bool is_only_exported(const Sam *sam, int commodity);

/* What producers get for the exports: their value less export tax and margin. A margin of no given kind falls on home
 * sales, imports with their tariff and exports net of their tax, by value. */
double net_exports(const Good *good);
/* Whether net exports exceed output. */
bool is_re_exported(const Good *good);
/* The good once its re-exports have come off exports and imports. They are what exceeds output, or with `pro_rata`
 * the imports' share of net exports. Imports come out negative if there are too few. */
Good without_re_exports(const Good *good, bool pro_rata);

#endif
