/* Applies T by one solve within the circuits, so that no matrix is formed but the one that is asked for. */
#include "solve/multipliers/matrices.h"

#include "base/dense.h"

typedef struct {
    Multipliers *multipliers;
    Lu *within;    /* of I - Q */
    Cells between; /* A - Q */
} Circuits;

static Circuits circuits_of(Multipliers *multipliers) {
    Circuits circuits = {.multipliers = multipliers};
    Cells within = {0};
    for (int k = 0; k < multipliers->shares.count; k++) {
        Cell share = multipliers->shares.items[k];
        if (!is_endogenous(multipliers, share.row) || !is_endogenous(multipliers, share.column))
            continue;
        if (circuit_of(multipliers, share.row) == circuit_of(multipliers, share.column))
            PUSH(multipliers->arena, within, share);
        else
            PUSH(multipliers->arena, circuits.between, share);
    }
    circuits.within = factors_of_shares(multipliers, within);
    return circuits;
}

/* T times the vector. */
static double *passed_on(Arena *arena, const Circuits *circuits, const double *vector) {
    double *next = NEW(arena, double, circuits->multipliers->size);
    for (int k = 0; k < circuits->between.count; k++) {
        Cell share = circuits->between.items[k];
        next[share.row] += share.value * vector[share.column];
    }
    lu_solve(circuits->within, next);
    return next;
}

EffectParts parts_of_effect(Multipliers *multipliers, const double *injection, const double *effect) {
    Arena *arena = multipliers->arena;
    Circuits circuits = circuits_of(multipliers);
    EffectParts parts = {.transfer = COPY(arena, injection, multipliers->size)};
    lu_solve(circuits.within, parts.transfer);
    parts.open_loop = passed_on(arena, &circuits, parts.transfer);
    parts.closed_loop = passed_on(arena, &circuits, parts.open_loop);
    for (int i = 0; i < multipliers->size; i++) {
        parts.open_loop[i] += parts.closed_loop[i];
        parts.closed_loop[i] = effect[i] - parts.transfer[i] - parts.open_loop[i];
        parts.transfer[i] -= injection[i];
    }
    return parts;
}

/* A column of M1 or M2, or for 3 one of I - T^3. */
static double *column_of_factor(const Circuits *circuits, int factor, int account) {
    Multipliers *multipliers = circuits->multipliers;
    double *column = NEW(multipliers->arena, double, multipliers->size);
    column[account] = 1;
    stop_if_cancelled();
    if (factor == 1) {
        lu_solve(circuits->within, column);
        return column;
    }
    Arena *scratch = arena_new(multipliers->arena);
    const double *once = passed_on(scratch, circuits, column), *twice = passed_on(scratch, circuits, once);
    const double *thrice = factor == 3 ? passed_on(scratch, circuits, twice) : NULL;
    for (int i = 0; i < multipliers->size; i++)
        column[i] += thrice ? -thrice[i] : once[i] + twice[i];
    arena_free(scratch);
    return column;
}

/* Replaces the columns of a matrix over the endogenous accounts by those of its inverse. */
static void invert(const Multipliers *multipliers, double **columns) {
    Arena *arena = multipliers->arena;
    Ints accounts = multipliers->endogenous;
    size_t size = (size_t)accounts.count;
    double *matrix = NEW(arena, double, size *size), *unit = NEW(arena, double, size);
    int *swaps = NEW(arena, int, size);
    for (size_t i = 0; i < size; i++)
        for (size_t j = 0; j < size; j++)
            matrix[i * size + j] = columns[j][accounts.items[i]];
    if (!dense_factor(accounts.count, matrix, swaps))
        fail(STATUS_INVALID,
             CODE("multipliers-infinite") PLACE("%s") ": M3 does not exist, as I - T^3 is singular" ADVICE
                                                      "; look for negative cells with sam-check",
             multipliers->sam->source);
    for (size_t j = 0; j < size; j++) {
        stop_if_cancelled();
        for (size_t i = 0; i < size; i++)
            unit[i] = i == j;
        dense_solve(accounts.count, matrix, swaps, unit);
        for (size_t i = 0; i < size; i++)
            columns[j][accounts.items[i]] = unit[i];
    }
}

Figures multiplier_matrix(Multipliers *multipliers, int factor) {
    Ints accounts = multipliers->endogenous;
    Circuits circuits = factor ? circuits_of(multipliers) : (Circuits){0};
    double **columns = NEW(multipliers->arena, double *, accounts.count);
    Texts names = {0};
    for (int j = 0; j < accounts.count; j++) {
        columns[j] = factor ? column_of_factor(&circuits, factor, accounts.items[j])
                            : column_of_multipliers(multipliers, multipliers->reach, accounts.items[j]);
        PUSH(multipliers->arena, names, sam_name(multipliers->sam, accounts.items[j]));
    }
    if (factor == 3)
        invert(multipliers, columns);
    return figures_by_account(multipliers, accounts, names, columns);
}
