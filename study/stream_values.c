/* Writes and reads values by symbol, in the order of its domain. */
#include "study/stream_values.h"

void values_write(Element *parent, const Instance *instance, const double *values, const double *unchanged) {
    for (int s = 0; s < instance->model->statements.count; s++) {
        const Statement *statement = &instance->model->statements.items[s];
        const Symbol *symbol = &instance->symbols[s];
        bool differs = false;
        for (int i = 0; symbol_can_move(statement) && i < symbol->extent->count; i++)
            differs |= values[symbol->first_slot + i] != (unchanged ? unchanged[symbol->first_slot + i] : 0);
        if (!differs)
            continue;
        Element *element = element_add(parent, "values");
        element_set(element, "name", statement->name);
        element_append_numbers(element, values + symbol->first_slot, symbol->extent->count);
    }
}

static const Symbol *symbol_named_by(const Element *element, const Instance *instance) {
    const Statement *statement = model_symbol(instance->model, element_need(element, "name"));
    if (!statement || !symbol_can_move(statement))
        element_fail(element, "names nothing in the model");
    return symbol_of(instance, statement);
}

double *values_read(const Element *parent, const Instance *instance, double *values) {
    for (int i = 0; i < parent->children.count; i++) {
        const Element *element = parent->children.items[i];
        if (!text_equal(element->name, "values"))
            continue;
        const Symbol *symbol = symbol_named_by(element, instance);
        element_read_numbers(element, values + symbol->first_slot, symbol->extent->count);
    }
    return values;
}

void slots_write(Element *parent, const char *name, const Instance *instance, Ints slots) {
    for (int i = 0; i < slots.count; i++) {
        const Statement *statement = slot_statement(instance, slots.items[i]);
        Element *element = element_add(parent, name);
        element_set(element, "name", statement->name);
        element_set_number(element, "element", 1 + slots.items[i] - symbol_of(instance, statement)->first_slot);
    }
}

Ints slots_read(Arena *arena, const Element *parent, const char *name, const Instance *instance) {
    Ints slots = {0};
    for (int i = 0; i < parent->children.count; i++) {
        const Element *element = parent->children.items[i];
        if (!text_equal(element->name, name))
            continue;
        const Symbol *symbol = symbol_named_by(element, instance);
        double number = element_number(element, "element");
        if (!(number >= 1 && number <= symbol->extent->count))
            element_fail(element, "has an element out of range");
        PUSH(arena, slots, symbol->first_slot + (int)number - 1);
    }
    return slots;
}
