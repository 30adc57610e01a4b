/* Tries a small shock on the model's `cell` statements, with prices and quantities held at their base. */
#include "study/shocked_cells.h"

#include <math.h>

#include "calibrate/calibration/implied.h"
#include "calibrate/language/model.h"
#include "sam/clean/steps.h"

static const double PROBE = 0.1;    /* the size of a trial shock, whatever the size of the real one */
static const double UNMOVED = 1e-9; /* a relative change in a cell that is only rounding */
enum { RATE_LINKS = 2 };            /* as from an adjuster to a rate, and from that to another */

typedef struct {
    Arena *arena;
    const Instance *instance;
    const Sam *base;
    Shocks shocks;
} Probe;

/* The model's values with a trial of each shock, and room to evaluate any equation. Prices are left alone, since a
 * flow's value follows them however it is booked. */
static double *shocked_values(const Probe *probe) {
    const Instance *instance = probe->instance;
    int room = instance->base.count;
    for (int e = 0; e < instance->equations.count; e++) {
        Formula formula = instance->equations.items[e].formula;
        room = formula.first_result + formula.count > room ? formula.first_result + formula.count : room;
    }
    double *values = NEW(probe->arena, double, room);
    for (int slot = 0; slot < instance->base.count; slot++)
        values[slot] = instance->base.items[slot];
    for (int s = 0; s < probe->shocks.count; s++) {
        const Shock *shock = &probe->shocks.items[s];
        const Statement *symbol = model_symbol(instance->model, shock->target.name);
        if (!symbol || (symbol->kind == STATEMENT_VARIABLE && symbol->measure == MEASURE_PRICE))
            continue;
        Ints slots = target_slots(probe->arena, instance, &shock->target);
        bool scales = shock->operation == '*' || shock->operation == '/';
        for (int k = 0; k < slots.count; k++) {
            double base = instance->base.items[slots.items[k]];
            values[slots.items[k]] = base == 0 && !scales ? PROBE : base * (1 + PROBE);
        }
    }
    return values;
}

/* Works out, all at once, the variables of this measure that an equation defines, unless they have moved already. */
static void follow_definitions(const Probe *probe, double *values, Measure measure) {
    const Instance *instance = probe->instance;
    double *next = COPY(probe->arena, values, instance->base.count);
    for (int e = 0; e < instance->equations.count; e++) {
        const Equation *equation = &instance->equations.items[e];
        int slot = equation->defined;
        if (slot < 0 || slot_statement(instance, slot)->measure != measure ||
            values[slot] != instance->base.items[slot])
            continue;
        double value = formula_value(&equation->formula, values);
        if (fabs(value - values[slot]) > UNMOVED * (fabs(values[slot]) + (measure == MEASURE_RATE)))
            next[slot] = value;
    }
    for (int slot = 0; slot < instance->base.count; slot++)
        values[slot] = next[slot];
}

static Sam *moved_cells(const Probe *probe, const double *values) {
    const Sam *shocked = implied_sam(probe->arena, probe->instance, values);
    Sam *moved = sam_like(probe->arena, shocked);
    for (int k = 0; k < shocked->cells.count; k++) {
        Cell cell = shocked->cells.items[k];
        if (fabs(cell.value - sam_cell(probe->base, cell.row, cell.column)) > UNMOVED * fabs(cell.value))
            sam_add(moved, cell.row, cell.column, 1);
    }
    return moved;
}

/* A tax whose base moves too, as a tariff does with the world price, has not itself been shocked. */
static Sam *without_following_taxes(Arena *arena, const Sam *moved) {
    bool *base_moves = NEW(arena, bool, moved->accounts.count);
    for (int k = 0; k < moved->cells.count; k++) {
        Cell cell = moved->cells.items[k];
        if (!collects_tax(sam_role(moved, cell.row)))
            base_moves[cell.row] = base_moves[cell.column] = true;
    }
    Sam *kept = sam_like(arena, moved);
    for (int k = 0; k < moved->cells.count; k++) {
        Cell cell = moved->cells.items[k];
        if (!(collects_tax(sam_role(moved, cell.row)) && role_is_producer(sam_role(moved, cell.column)) &&
              base_moves[cell.column]))
            sam_add(kept, cell.row, cell.column, 1);
    }
    return kept;
}

static Sam *taxes_on_goods(Arena *arena, const Sam *moved) {
    Sam *kept = sam_like(arena, moved);
    for (int k = 0; k < moved->cells.count; k++) {
        Cell cell = moved->cells.items[k];
        if (collects_tax(sam_role(moved, cell.row)) && sam_role(moved, cell.column) == ROLE_COMMODITY)
            sam_add(kept, cell.row, cell.column, 1);
    }
    return kept;
}

Sam *cells_acted_on(Arena *arena, const Instance *instance, const Sam *base, Shocks shocks) {
    const Probe *probe = &(Probe){arena, instance, base, shocks};
    double *values = shocked_values(probe);
    for (int link = 0; link < RATE_LINKS; link++)
        follow_definitions(probe, values, MEASURE_RATE);
    const Sam *moved = moved_cells(probe, values);
    if (!moved->cells.count) { /* as with a share, which reaches its cell through a value */
        follow_definitions(probe, values, MEASURE_VALUE);
        moved = moved_cells(probe, values);
    }
    if (moved->cells.count)
        return without_following_taxes(probe->arena, moved);
    follow_definitions(probe, values, MEASURE_PRICE); /* a tax may be written as the wedge between two prices */
    return taxes_on_goods(probe->arena, moved_cells(probe, values));
}
