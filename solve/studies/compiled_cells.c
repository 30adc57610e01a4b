/* Compiles each payment's amount, and notes once how it is spread over the SAM's cells. */
#include "solve/studies/compiled_cells.h"

#include <math.h>
#include <string.h>

#include "calibrate/calibration/implied.h"
#include "calibrate/evaluation/sets.h"
#include "solve/studies/formulas.h"

/* The cell gets weight * amount + shift. */
typedef struct {
    int row, column;
    double weight, shift;
} CellPart;

/* One element of a statement. */
typedef struct {
    const Statement *statement;
    Formula amount; /* unless it takes the rest */
    Ints payers;    /* whose rest it takes */
    int parts_end;
} CompiledPayment;

struct CompiledCells {
    int slots, accounts, longest_formula;
    VECTOR(CompiledPayment) payments;
    VECTOR(CellPart) parts;
};

typedef struct {
    Arena *arena;
    CompiledCells *cells;
    Compiler compiler;
    Frame frame;
    Cells targets;
    Sam *spread; /* room for the parts of one payment */
} CellCompiler;

/* The parts of an amount of zero give the shifts, and those of the base's size the weights. */
static void add_parts(CellCompiler *work) {
    double size = work->frame.instance->largest_flows;
    work->spread->cells.count = 0;
    spread_payment(work->spread, work->targets, size);
    int count = work->spread->cells.count;
    spread_payment(work->spread, work->targets, 0);
    const Cell *parts = work->spread->cells.items;
    for (int i = 0; i < count; i++) {
        double shift = work->spread->cells.count == 2 * count ? parts[count + i].value : 0;
        PUSH(work->arena, work->cells->parts,
             (CellPart){.row = parts[i].row,
                        .column = parts[i].column,
                        .weight = (parts[i].value - shift) / size,
                        .shift = shift});
    }
}

static void add_statement(CellCompiler *work, const Statement *statement) {
    CompiledCells *cells = work->cells;
    for (Walk each = {.domain = &statement->domain}; walk(&work->frame, &each);) {
        CompiledPayment payment = {.statement = statement};
        if (statement->body)
            payment.amount = compile_number(&work->compiler, work->frame, statement->body);
        for (int position = 0, payer;
             !statement->body && (payer = set_next(&work->frame, statement->column, &position)) >= 0;)
            PUSH(work->arena, payment.payers, payer);
        if (payment.amount.count > cells->longest_formula)
            cells->longest_formula = payment.amount.count;
        gather_targets(work->arena, &work->frame, statement, &work->targets);
        add_parts(work);
        payment.parts_end = cells->parts.count;
        PUSH(work->arena, cells->payments, payment);
    }
}

/* The statements that take the rest come after all others. */
const CompiledCells *cells_compile(Arena *arena, const Instance *instance) {
    const Model *model = instance->model;
    CellCompiler work = {.arena = arena,
                         .cells = NEW(arena, CompiledCells, 1),
                         .compiler = compiler_new(arena, instance),
                         .frame = frame_on(instance, NULL),
                         .spread = sam_like(arena, instance->sam)};
    *work.cells = (CompiledCells){.slots = instance->base.count, .accounts = instance->sam->accounts.count};
    for (int takes_rest = 0; takes_rest <= 1; takes_rest++)
        for (const Statement *at = model->statements.items; at < model->statements.items + model->statements.count;
             at++) {
            if (at->kind != STATEMENT_CELL || (at->body == NULL) != takes_rest)
                continue;
            if (!can_compile(model, at->body) || !can_compile_domain(model, &at->domain))
                return NULL;
            add_statement(&work, at);
        }
    return work.cells;
}

const Totals *compiled_totals(Arena *arena, const CompiledCells *cells, const double *values) {
    double *work = arena_resize(arena, NULL, (size_t)cells->slots + (size_t)cells->longest_formula, sizeof *work);
    memcpy(work, values, (size_t)cells->slots * sizeof *work);
    Totals *totals = NEW(arena, Totals, cells->accounts);
    const Totals *before = totals; /* as they stood when a statement that takes the rest began */
    const CellPart *part = cells->parts.items;
    for (int p = 0; p < cells->payments.count; p++) {
        const CompiledPayment *payment = &cells->payments.items[p];
        double amount = payment->statement->body ? formula_value(&payment->amount, work) : 0;
        if (!payment->statement->body && (!p || payment[-1].statement != payment->statement))
            before = COPY(arena, totals, cells->accounts);
        for (int i = 0; i < payment->payers.count; i++)
            amount += before[payment->payers.items[i]].receipts - before[payment->payers.items[i]].payments;
        const CellPart *end = cells->parts.items + payment->parts_end;
        if (part == end && amount != 0)
            totals[0].receipts = NAN; /* the SAM has no account for it */
        for (; part < end; part++) {
            double value = part->weight * amount + part->shift;
            totals[part->row].receipts += value;
            totals[part->column].payments += value;
        }
    }
    for (int i = 0; i < cells->accounts; i++)
        totals[i].flows = fmax(fabs(totals[i].receipts), fabs(totals[i].payments));
    return totals;
}
