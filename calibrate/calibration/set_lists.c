/* A model's sets, for people and for programs. */
#include "calibrate/calibration/set_lists.h"

#include "base/json.h"
#include "calibrate/evaluation/slots.h"
#include "sam/file/write_symbols.h"
#include "table/gdx/write.h"

int derive_account_sets(Instance *instance) {
    int count = 0;
    for (int s = 0; s < instance->model->statements.count; s++) {
        const Statement *set = &instance->model->statements.items[s];
        if (set->kind <= STATEMENT_INPUT_SET)
            count += instance_symbol(instance, set)->extent->arity == 1;
    }
    return count;
}

void sets_as_text(Buffer *out, Instance *instance) {
    for (int s = 0; s < instance->model->statements.count; s++) {
        const Statement *set = &instance->model->statements.items[s];
        if (set->kind > STATEMENT_INPUT_SET)
            continue;
        const Extent *extent = instance_symbol(instance, set)->extent;
        Buffer line = buffer_new(out->arena);
        buffer_format(&line, "%s (%d): %s%s", set->name, extent->count, set->description, extent->count ? "\n" : "");
        for (int i = 0; i < extent->count; i++)
            buffer_format(&line, "%s%s", i ? " " : "",
                          extent->arity == 1
                              ? sam_name(instance->sam, extent->members.items[i])
                              : element_name(out->arena, instance, "", extent_element(extent, i), extent->arity));
        buffer_wrapped(out, line.text, 0, 4);
    }
}

/* An account, or a list of the accounts of a pair or a longer tuple. */
static void add_element(json_t *members, const Instance *instance, const Extent *extent, int element) {
    json_t *list = extent->arity > 1 ? json_add_list(members, NULL) : members;
    for (int k = 0; k < extent->arity; k++)
        json_add_text(list, NULL, sam_name(instance->sam, extent_element(extent, element)[k]));
}

void sets_as_json(Buffer *out, Instance *instance) {
    json_t *sets = json_new_object(out->arena);
    for (int s = 0; s < instance->model->statements.count; s++) {
        const Statement *set = &instance->model->statements.items[s];
        if (set->kind > STATEMENT_INPUT_SET)
            continue;
        const Extent *extent = instance_symbol(instance, set)->extent;
        json_t *members = json_add_list(sets, set->name);
        for (int i = 0; i < extent->count; i++)
            add_element(members, instance, extent, i);
    }
    buffer_json(out, sets, 1); /* a line for each set */
}

void sets_as_gdx(Buffer *out, Instance *instance) {
    SymbolFile *file = account_symbols(out->arena, instance->sam, FORMAT_GDX);
    for (int s = 0; s < instance->model->statements.count; s++) {
        const Statement *set = &instance->model->statements.items[s];
        if (set->kind > STATEMENT_INPUT_SET)
            continue;
        const Extent *extent = instance_symbol(instance, set)->extent;
        DataSymbol *symbol = symbol_over_accounts(file, set->name, set->description, SYMBOL_SET, extent->arity);
        for (int i = 0; i < extent->count; i++)
            symbol_add_record(file, symbol, extent_element(extent, i), (SymbolValue){.number = 1});
    }
    gdx_write(out, file);
}
