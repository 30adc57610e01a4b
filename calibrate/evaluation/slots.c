/* Naming the elements of an instance, and finding them by name. */
#include "calibrate/evaluation/slots.h"

const int *slot_accounts(const Instance *instance, int slot) {
    const Symbol *symbol = &instance->symbols[instance->owner.items[slot]];
    return extent_element(symbol->extent, slot - symbol->first_slot);
}

char *element_name(Arena *arena, const Instance *instance, const char *name, const int *accounts, int arity) {
    Buffer text = buffer_new(arena);
    buffer_text(&text, name);
    for (int k = 0; k < arity; k++)
        buffer_format(&text, "%c%s%s", k ? ',' : '[', sam_name(instance->sam, accounts[k]), k + 1 == arity ? "]" : "");
    return text.text;
}

char *slot_name(Arena *arena, const Instance *instance, int slot) {
    const Statement *statement = slot_statement(instance, slot);
    return element_name(arena, instance, statement->name, slot_accounts(instance, slot), statement->domain.arity);
}

char *equation_name(Arena *arena, const Instance *instance, const Equation *equation) {
    const Statement *statement = equation->statement;
    if (!statement || !statement->name)
        return text_copy(arena, statement ? "hold" : "tie");
    return element_name(arena, instance, statement->option ? statement->option : statement->name, equation->indices,
                        statement->domain.arity);
}

Ints select_slots(Arena *arena, const Instance *instance, const Statement *statement, const char *const *selectors,
                  int depth) {
    const Symbol *symbol = symbol_of(instance, statement);
    Ints slots = {0};
    int accounts[MOST_INDICES] = {0}, named = 0;
    while (named < depth && (accounts[named] = sam_selected_account(instance->sam, selectors[named])) >= 0)
        named++;
    if (named == symbol->extent->arity) {
        int element = extent_find(symbol->extent, accounts);
        if (element >= 0)
            PUSH(arena, slots, symbol->first_slot + element);
        return slots;
    }
    bool *chosen[MOST_INDICES];
    for (int k = 0; k < depth; k++)
        sam_select(instance->sam, selectors[k], chosen[k] = NEW(arena, bool, instance->sam->accounts.count));
    for (int element = 0; element < symbol->extent->count; element++) {
        int k = 0;
        while (k < depth && chosen[k][extent_element(symbol->extent, element)[k]])
            k++;
        if (k == depth)
            PUSH(arena, slots, symbol->first_slot + element);
    }
    return slots;
}
