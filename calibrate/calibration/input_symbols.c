/* Turns the records of the symbols that are named for keys into assignments. */
#include "calibrate/calibration/input_symbols.h"

#include <math.h>

#include "calibrate/calibration/input_members.h"
#include "calibrate/calibration/input_order.h"
#include "table/headed_symbols.h"

enum { MOST_NAMES_SHOWN = 12, MOST_ZEROS = 1000000 };

static void add_record(InputList *list, const SymbolFile *file, const DataSymbol *symbol, int record,
                       Assignment assignment) {
    SymbolValue value = symbol->values.items[record];
    for (int d = 0; d < symbol->dimensions; d++)
        assignment.selectors[d] = symbol_label(file, symbol, record, d);
    if (symbol->kind == SYMBOL_SET)
        assignment.value = 1;
    else
        assignment.value = text_equal(value.text, "+INF") ? INFINITY : value.number;
    if (isnan(assignment.value))
        fail(STATUS_BAD_INPUT,
             CODE("not-a-number") PLACE("%s") ": the record (%s) is %s, not a number" ADVICE "; correct or remove it",
             assignment.place, text_list(list->arena, assignment.selectors, assignment.depth, MOST_INDICES),
             value.text);
    input_list_add(list, assignment);
}

/* A HAR array is whole, so each cell with no record is 0. The records are the assignments from `first` on. */
static void add_zeros(InputList *list, const SymbolFile *file, const DataSymbol *symbol, int first, Assignment zero) {
    if (symbol->cells > MOST_ZEROS)
        fail(STATUS_BAD_INPUT,
             CODE("past-limit") PLACE("%s") " has more than the limit of %d cells" ADVICE "; save a smaller array",
             zero.place, MOST_ZEROS);
    Texts labels[MOST_INDICES] = {0};
    for (int i = 0; i < symbol->headings.count; i++) {
        SymbolHeading heading = symbol->headings.items[i];
        PUSH(list->arena, labels[heading.dimension], file->labels.items[heading.label]);
    }
    Names stated = {0};
    for (int i = first; i < list->inputs.count; i++)
        names_put(list->arena, &stated, input_list_identity(list, &list->inputs.items[i]), i);
    for (int cell = 0; cell < (int)symbol->cells; cell++) {
        int rest = cell;
        for (int d = 0; d < symbol->dimensions; d++) {
            if (!labels[d].count)
                return;
            zero.selectors[d] = labels[d].items[rest % labels[d].count];
            rest /= labels[d].count;
        }
        if (names_get(&stated, input_list_identity(list, &zero)) < 0)
            input_list_add(list, zero);
    }
}

static void read_symbol(InputList *list, SymbolFile *file, DataSymbol *symbol, const Statement *input) {
    const char *place = text_format(list->arena, "%s:%s", file->name, symbol->name);
    Assignment assignment = {.key = input->name, .depth = symbol->dimensions, .place = place};
    if (model_symbol(list->model, input->name) != input) {
        input_list_add(list, (Assignment){.key = input->name}); /* which lists it as another model's */
        return;
    }
    symbol = symbol_take(file, symbol);
    bool needs_all = input->is_data || has_own_index(list->model, input);
    if (symbol->dimensions < input->domain.arity && needs_all)
        fail(STATUS_BAD_INPUT,
             CODE("wrong-indices") PLACE("%s") " has %d dimension%s, and %s needs %d" ADVICE "; add the others", place,
             symbol->dimensions, plural(symbol->dimensions), input->name, input->domain.arity);
    if (symbol->dimensions > input->domain.arity)
        fail(STATUS_BAD_INPUT,
             CODE("wrong-indices") PLACE("%s") " has %d dimensions, and %s has %d" ADVICE "; save one slice of it",
             place, symbol->dimensions, input->name, input->domain.arity);
    int first = list->inputs.count;
    for (int record = 0; record < symbol->values.count; record++)
        add_record(list, file, symbol, record, assignment);
    if (file->format == FORMAT_HAR && symbol->kind == SYMBOL_PARAMETER)
        add_zeros(list, file, symbol, first, assignment);
    if (member_key(list, input->name)) {
        put_members_in_order(list, first, input, symbol->domain);
        return;
    }
    put_indices_in_order(list, first);
    const char *left = file->format == FORMAT_HAR || input->is_data ? NULL : elements_not_named(list, first, input);
    if (left)
        warning(CODE("default-kept") PLACE("%s") " has no record for %s, where the default is kept" ADVICE
                                                 "; GAMS stores no zeros, so write EPS for 0",
                place, left);
}

/* A parameter gives an input, and a set gives a data set or a map. NULL if the symbol is named for no such key. */
static const Statement *key_of(InputList *list, const DataSymbol *symbol) {
    Texts names = symbol_names(list->arena, symbol);
    for (int n = 0; n < names.count; n++) {
        const char *name = names.items[n];
        const Statement *key = symbol->kind == SYMBOL_SET ? member_key(list, name) : input_list_key(list, name);
        if (key && (key->kind == STATEMENT_SET) == (symbol->kind == SYMBOL_SET))
            return key;
    }
    return NULL;
}

void input_symbols_read(InputList *list, SymbolFile *file) {
    Texts others = {0};
    for (int i = 0; i < file->symbols.count; i++) {
        DataSymbol *symbol = file->symbols.items[i];
        if (symbol->kind != SYMBOL_PARAMETER && (symbol->kind != SYMBOL_SET || symbol->is_text))
            continue;
        const Statement *key = key_of(list, symbol);
        if (key)
            read_symbol(list, file, symbol, key);
        else if (symbol->kind == SYMBOL_PARAMETER)
            PUSH(list->arena, others, symbol_names(list->arena, symbol).items[0]);
    }
    if (others.count)
        warning(CODE("line-not-used") PLACE("%s") ": these symbols are named for no key, and are not used: %s",
                file->name, text_list(list->arena, others.items, others.count, MOST_NAMES_SHOWN));
}
