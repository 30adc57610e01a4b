/* Finds each table, keeps one of a NACE whole and its parts, and matches the labels of all the tables. */
#include "sam/assemble/tables.h"

#include "sam/assemble/end_of.h"
#include "sam/assemble/locate.h"
#include "sam/assemble/nace.h"

static Axis *axis_of(Table *table, bool of_products) {
    return of_products ? &table->products : &table->industries;
}

static bool follows_nace(const Table *table, bool of_products) {
    return (of_products ? table->recipe->products : table->recipe->industries).is_nace;
}

typedef struct {
    const char *code;
    int tables;     /* how many have figures for it */
    bool has_marks; /* for figures that are withheld */
} NaceCode;

typedef VECTOR(NaceCode) NaceCodes;

static void count_figures(const Axis *axis, int label, NaceCode *code) {
    bool has_figures = false;
    for (int at = axis->line_of_labels + 2; at < axis->sheet->lines[axis->down]; at++) { /* after its code and name */
        const Entry *entry = axis_entry(axis, label, at);
        has_figures = has_figures || entry_number(entry) != 0;
        code->has_marks = code->has_marks || entry_has_words(entry);
    }
    code->tables += has_figures;
}

/* Of a whole and its part, the one that more tables have is taken, and the whole if they are level. */
static bool gives_way(const NaceCode *own, const NaceCode *other) {
    if (!other->tables && !other->has_marks)
        return false;
    if (nace_contains(other->code, own->code))
        return other->tables >= own->tables;
    return nace_contains(own->code, other->code) && other->tables > own->tables;
}

static bool counts(const NaceCode *code, NaceCodes all) {
    for (int i = 0; i < all.count; i++)
        if (gives_way(code, &all.items[i]))
            return false;
    return code->tables || code->has_marks;
}

static void keep_nace_codes_once(Arena *arena, Tables *tables, bool of_products) {
    NaceCodes codes = {0};
    Names numbers = {0};
    for (Table *table = tables->items; table != END_OF(*tables); table++) {
        const Axis *axis = axis_of(table, of_products);
        for (int i = 0; follows_nace(table, of_products) && i < axis->labels.count; i++) {
            const char *code = axis->labels.items[i].code;
            if (names_get(&numbers, code) < 0) {
                names_put(arena, &numbers, code, codes.count);
                PUSH(arena, codes, (NaceCode){.code = code});
            }
            count_figures(axis, i, &codes.items[names_get(&numbers, code)]);
        }
    }
    for (Table *table = tables->items; table != END_OF(*tables); table++) {
        if (!follows_nace(table, of_products))
            continue;
        Labels *labels = &axis_of(table, of_products)->labels, kept = {0};
        for (int i = 0; i < labels->count; i++)
            if (counts(&codes.items[names_get(&numbers, labels->items[i].code)], codes))
                PUSH(arena, kept, labels->items[i]);
        if (!kept.count)
            fail(STATUS_BAD_INPUT,
                 CODE("unknown-slice") PLACE("%s") " has no values by product and industry" ADVICE
                                                   "; choose another country or year",
                 grid_name(table->sheet->grid));
        *labels = kept;
    }
}

static void add_adjustments(Ledger *ledger, Tables *tables) {
    static const struct {
        LineKind kind;
        const char *name, *description;
    } adjustments[] = {{LINE_ABROAD, "c-abroad", "Purchases abroad by residents"},
                       {LINE_VISITORS, VISITORS_ACCOUNT, "Purchases by visitors"},
                       {LINE_CIF_FOB, CIF_FOB_ACCOUNT, "C.i.f./f.o.b. adjustment"}};
    for (int a = 0; a < COUNT_OF(adjustments); a++)
        for (Table *table = tables->items; table != END_OF(*tables); table++)
            for (const NamedLine *line = table->lines.items; line != END_OF(table->lines); line++) {
                if (line->kind != adjustments[a].kind)
                    continue;
                int account =
                    ledger_described_account(ledger, ROLE_COMMODITY, adjustments[a].name, adjustments[a].description);
                ledger_place(ledger, account, line_place(table->sheet, named_line(line)));
                PUSH(ledger->arena, table->products.labels,
                     (Label){
                         .position = line->position, .code = line->meaning, .account = account, .is_adjustment = true});
            }
}

Tables tables_find(Ledger *ledger, Sources *sources) {
    const Recipe *recipe = &sources->recipe;
    Tables tables = {0};
    for (Holding holds = HOLDS_OUTPUT; holds <= HOLDS_LINES_ALONE; holds++) /* the first to name a thing is fullest */
        for (int t = 0; t < recipe->tables.count; t++)
            if (recipe->tables.items[t].holds == holds)
                PUSH(ledger->arena, tables,
                     table_locate(ledger->arena, &recipe->tables.items[t], sources->sheets[t], &sources->year));
    keep_nace_codes_once(ledger->arena, &tables, true);
    keep_nace_codes_once(ledger->arena, &tables, false);
    Labels products = {0}, industries = {0};
    for (Table *table = tables.items; table != END_OF(tables); table++) {
        stop_if_cancelled();
        axis_match(&table->products, &products, ledger, recipe->symmetric ? ROLE_SECTOR : ROLE_COMMODITY);
        axis_match(&table->industries, recipe->symmetric ? &products : &industries, ledger,
                   recipe->symmetric ? ROLE_SECTOR : ROLE_ACTIVITY);
    }
    add_adjustments(ledger, &tables);
    return tables;
}
