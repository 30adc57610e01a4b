/* Sets out the record of a cleaning as a table of aggregates, before and after. */
#include "report/portrait/cleaning.h"

#include <ctype.h>

#include "base/number.h"

enum { BEFORE, AFTER, CHANGE, STEPS };

/* The moves of one aggregate, from its first. */
static void add_aggregate(Table *table, const CleaningRecord *record, int first) {
    Arena *arena = table->arena;
    AggregateMove whole = record->moves.items[first];
    Texts steps = {0}, with_amounts = {0};
    for (int i = first; i < record->moves.count; i++) {
        AggregateMove move = record->moves.items[i];
        if (!text_equal(move.aggregate, whole.aggregate))
            continue;
        whole.after = move.after;
        PUSH(arena, steps, move.step);
        PUSH(arena, with_amounts,
             text_format(arena, "%s %s%s", move.step, move.after > move.before ? "+" : "",
                         number_readable(arena, move.after - move.before)));
    }
    char *label = text_copy(arena, whole.aggregate);
    label[0] = (char)toupper((unsigned char)label[0]);
    Row *row = table_add_row(table, label, (double[]){whole.before, whole.after, whole.after - whole.before, 0});
    row->entries[STEPS].text =
        steps.count == 1 ? steps.items[0] : text_list(arena, with_amounts.items, steps.count, steps.count);
}

void add_cleaning_moves(Document *document, const Sam *sam) {
    Arena *arena = document->arena;
    const CleaningRecord *record = sam->cleaning;
    if (!record || !record->moves.count)
        return;
    Table *table = table_new(arena, NULL, text_format(arena, "in %s", money_unit(sam)));
    table->name = "cleaning";
    table_add_column(table, (Column){.heading = "Before"});
    table_add_column(table, (Column){.heading = "After"});
    table_add_column(table, (Column){.heading = "Change"});
    table_add_column(table, (Column){.heading = "Step", .words = true});
    Names listed = {0};
    for (int i = 0; i < record->moves.count; i++)
        if (names_get(&listed, record->moves.items[i].aggregate) < 0) {
            names_put(arena, &listed, record->moves.items[i].aggregate, i);
            add_aggregate(table, record, i);
        }
    table_even_digits(table, BEFORE, STEPS);
    Section *section = document_add_section(document, "cleaning", "What cleaning moved");
    section_add_table(section, table);
    section_add_text(section, TONE_NOTE,
                     "A model starts from the figures after cleaning. GDP, its parts, government's budget and each "
                     "tax's revenue were measured at each step, and those not listed did not move.");
}
