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

Ints select_elements(Arena *arena, const Sam *sam, const Extent *extent, const char *const *selectors, int depth) {
    Ints elements = {0};
    int accounts[MOST_INDICES] = {0}, named = 0;
    while (named < depth && (accounts[named] = sam_selected_account(sam, selectors[named])) >= 0)
        named++;
    if (named == extent->arity) {
        int element = extent_find(extent, accounts);
        if (element >= 0)
            PUSH(arena, elements, element);
        return elements;
    }
    bool *chosen[MOST_INDICES];
    for (int k = 0; k < depth; k++) {
        chosen[k] = NEW(arena, bool, sam->accounts.count);
        sam_select(sam, selectors[k], chosen[k]);
    }
    for (int element = 0; element < extent->count; element++) {
        int k = 0;
        while (k < depth && chosen[k][extent_element(extent, element)[k]])
            k++;
        if (k == depth)
            PUSH(arena, elements, element);
    }
    return elements;
}

Ints select_slots(Arena *arena, const Instance *instance, const Statement *statement, const char *const *selectors,
                  int depth) {
    const Symbol *symbol = symbol_of(instance, statement);
    Ints slots = select_elements(arena, instance->sam, symbol->extent, selectors, depth);
    for (int i = 0; i < slots.count; i++)
        slots.items[i] += symbol->first_slot;
    return slots;
}
