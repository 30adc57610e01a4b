/* Reads the table of shares. */
#include "sam/split/shares.h"

#include <math.h>

#include "base/label.h"
#include "table/headed_file.h"

typedef struct {
    int account, part, partner, side, weight;
} Columns;

static const char *needed_name(Headed *table, int row, int column) {
    const char *name = headed_name(table, row, column);
    if (!name)
        grid_fail(table->grid, row, column, CODE("incomplete-line") "this line has no %s" ADVICE "; fill it in",
                  headed_heading(table, column));
    return name;
}

static int read_account(const Sam *sam, Headed *table, int row, int column) {
    const char *name = needed_name(table, row, column);
    int account = sam_match(sam, name);
    if (account < 0)
        grid_fail(table->grid, row, column,
                  CODE("unknown-account") "%s has no account %s%s" ADVICE "; correct the name", sam->source, name,
                  sam_suggestion(table->arena, sam, name));
    return account;
}

static int read_part(Texts *parts, Headed *table, int row, int column) {
    const char *name = needed_name(table, row, column);
    int part = label_position(parts->items, parts->count, name);
    if (part >= 0)
        return part;
    PUSH(table->arena, *parts, name);
    return parts->count - 1;
}

static void read_side(ShareLine *line, Headed *table, int row, int column) {
    const char *side = headed_name(table, row, column);
    bool both = !side || label_same(side, "both");
    line->applies[WHEN_RECEIVING] = both || label_same(side, "receives");
    line->applies[WHEN_PAYING] = both || label_same(side, "pays");
    if (!line->applies[WHEN_RECEIVING] && !line->applies[WHEN_PAYING])
        grid_fail(table->grid, row, column,
                  CODE("unknown-choice") "the side cannot be %s" ADVICE
                                         "; give receives or pays, or leave it empty for both",
                  side);
}

static double read_weight(Headed *table, int row, int column) {
    double weight;
    if (!headed_number(table, row, column, &weight))
        grid_fail(table->grid, row, column,
                  CODE("incomplete-line") "this line has no weight" ADVICE "; give one, or 0 for none");
    if (weight < 0 || !isfinite(weight))
        grid_fail(table->grid, row, column,
                  CODE("out-of-range") "a weight cannot be %g" ADVICE
                                       "; give 0 or more, as each part takes its cell's sign",
                  weight);
    return weight;
}

static void warn_if_repeated(Headed *table, int row, const ShareLine *line) {
    const char *identity =
        text_format(table->arena, "%d %d %d %d %s", line->account, line->part, line->applies[WHEN_RECEIVING],
                    line->applies[WHEN_PAYING], line->partner ? line->partner : "");
    int earlier = headed_repeats(table, row, identity);
    if (earlier >= 0)
        warning(CODE("given-twice")
                    PLACE("%s") ": this line has the same part, partner and side as row %d, and replaces it" ADVICE
                                "; add them up if both count",
                line->place, earlier + 1);
}

/* Without its heading, a column's lines would apply to every cell. */
static void refuse_misspelt_headings(const Headed *table, Columns columns) {
    static const char *const optional[] = {"partner", "side"};
    for (int c = 0; c < table->columns.count; c++) {
        int column = table->columns.items[c];
        const char *heading = headed_heading(table, column);
        const char *suggestion = heading ? text_suggestion(table->arena, heading, optional, COUNT_OF(optional)) : "";
        if (*suggestion && column != columns.partner && column != columns.side && column != columns.part)
            grid_fail(table->grid, table->heading_row, column,
                      CODE("unknown-column") "there is no heading %s%s" ADVICE "; correct it", heading, suggestion);
    }
}

ShareTable shares_read(Arena *arena, const Sam *sam, File file) {
    static const char *const needed[] = {"account", "part", "weight, share", NULL};
    Headed *table = headed_read(arena, file, needed);
    ShareTable shares = {.file = file.name, .parts = NEW(arena, Texts, sam->accounts.count)};
    if (!table->lines.count)
        fail(STATUS_BAD_INPUT,
             CODE("nothing-in-file") PLACE("%s") " has no lines" ADVICE
                                                 "; give one for each part, under account,part,partner,side,weight",
             file.name);
    const Columns columns = {.account = headed_column(table, needed[0]),
                             .part = headed_column(table, needed[1]),
                             .partner = headed_column(table, "partner"),
                             .side = headed_column(table, "side"),
                             .weight = headed_column(table, needed[2])};
    refuse_misspelt_headings(table, columns);
    for (int i = 0; i < table->lines.count; i++) {
        int row = table->lines.items[i];
        bool names_a_part = grid_at(table->grid, row, columns.part) || grid_at(table->grid, row, columns.weight);
        if (!names_a_part) /* a remark, of which headed_finish() warns */
            continue;
        ShareLine line = {.account = read_account(sam, table, row, columns.account),
                          .partner = headed_name(table, row, columns.partner)};
        line.place = headed_place(table, row, line.partner ? columns.partner : columns.part);
        line.part = read_part(&shares.parts[line.account], table, row, columns.part);
        line.weight = read_weight(table, row, columns.weight);
        read_side(&line, table, row, columns.side);
        warn_if_repeated(table, row, &line);
        PUSH(arena, shares.lines, line);
    }
    headed_finish(table);
    return shares;
}
