/* A search in depth, which leaves a branch as soon as even its strongest way to the end is too weak. */
#include "solve/multipliers/paths.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/dense.h"
#include "base/number.h"

/* Of the whole effect. Direct influences add up to less than that, so at most 100,000 paths pass. */
static const double WEAKEST_SHARE = 1e-5;
enum { MOST_ARCS = 12, MOST_FOUND = 200000 };

typedef struct {
    int accounts[MOST_ARCS + 1], length;
    double direct, multiplier;
} Route;

typedef struct {
    Multipliers *multipliers;
    const Paths *paths;
    SparseRows payments; /* a row for each payer, with its shares */
    double *strongest;   /* by account: the largest direct influence on the end, or more */
    double **columns;    /* of M, by account, as they are needed */
    bool *is_on_route;
    Route route;
    VECTOR(Route) found;
} Search;

/* An account's name may hold a comma, so each is tried as the one between the ends. */
static void read_ends(const Multipliers *multipliers, const char *ends, Paths *paths) {
    Arena *arena = multipliers->arena;
    const Sam *sam = multipliers->sam;
    const char *unknown = NULL;
    for (const char *comma = strchr(ends, ','); comma; comma = strchr(comma + 1, ',')) {
        const char *from = text_slice(arena, ends, (size_t)(comma - ends)), *to = comma + 1 + strspn(comma + 1, " ");
        paths->from = sam_match(sam, from);
        paths->to = sam_match(sam, to);
        if (paths->from >= 0 && paths->to >= 0 && paths->from != paths->to)
            return;
        unknown = paths->from < 0 ? from : paths->to < 0 ? to : NULL;
    }
    if (unknown)
        fail(STATUS_BAD_INPUT, CODE("unknown-account") SETTING("paths") ": %s is no account%s" ADVICE "; correct it",
             unknown, sam_suggestion(arena, sam, unknown));
    fail(STATUS_BAD_INPUT,
         CODE("bad-setting") SETTING("paths") " cannot be %s" ADVICE "; write FROM,TO with two different accounts",
         ends);
}

/* An exogenous account at the start spends the unit in its own shares. */
static SparseRows payments_of(const Multipliers *multipliers, int from) {
    const Sam *sam = multipliers->sam;
    Cells by_payer = {0};
    for (int k = 0; k < multipliers->shares.count; k++) {
        Cell share = multipliers->shares.items[k];
        if (share_responds(multipliers, share, multipliers->reach))
            PUSH(multipliers->arena, by_payer, (Cell){share.column, share.row, share.value});
    }
    for (int k = 0; !multipliers->spends[from] && multipliers->totals[from].payments != 0 && k < sam->cells.count;
         k++) {
        Cell cell = sam->cells.items[k];
        if (cell.column == from)
            PUSH(multipliers->arena, by_payer, (Cell){from, cell.row, cell.value / multipliers->totals[from].payments});
    }
    return sparse_rows(multipliers->arena, multipliers->size, by_payer);
}

static double whole_effect(const Search *search) {
    Multipliers *multipliers = search->multipliers;
    int from = search->paths->from;
    double *injection = NEW(multipliers->arena, double, multipliers->size);
    if (multipliers->spends[from])
        injection[from] = 1;
    for (int k = search->payments.starts[from]; !multipliers->spends[from] && k < search->payments.starts[from + 1];
         k++)
        injection[search->payments.columns[k]] = search->payments.values[k];
    return effects_of(multipliers, multipliers->reach, injection)[search->paths->to];
}

/* Bellman and Ford's rounds, for products in place of sums. */
static double *strongest_influences(const Search *search) {
    SparseRows payments = search->payments;
    double *strongest = NEW(search->multipliers->arena, double, payments.size);
    strongest[search->paths->to] = 1;
    for (int round = 0; round < MOST_ARCS; round++)
        for (int payer = 0; payer < payments.size; payer++)
            for (int k = payments.starts[payer]; payer != search->paths->to && k < payments.starts[payer + 1]; k++)
                strongest[payer] = fmax(strongest[payer], fabs(payments.values[k]) * strongest[payments.columns[k]]);
    return strongest;
}

/* An exogenous end has a unit column in M, and so does not change the determinant. */
static double route_multiplier(Search *search) {
    const Route *route = &search->route;
    double among[(MOST_ARCS + 1) * (MOST_ARCS + 1)], determinant = 1;
    int swaps[MOST_ARCS + 1];
    for (int j = 0; j < route->length; j++) {
        double **column = &search->columns[route->accounts[j]];
        if (!*column)
            *column = column_of_multipliers(search->multipliers, search->multipliers->reach, route->accounts[j]);
        for (int i = 0; i < route->length; i++)
            among[i * route->length + j] = (*column)[route->accounts[i]];
    }
    if (!dense_factor(route->length, among, swaps))
        return 0;
    for (int i = 0; i < route->length; i++)
        determinant *= among[i * route->length + i];
    return fabs(determinant);
}

static void follow(Search *search, int account, double direct) {
    Route *route = &search->route;
    route->accounts[route->length++] = account;
    search->is_on_route[account] = true;
    if (account == search->paths->to) {
        route->direct = direct;
        route->multiplier = route_multiplier(search);
        PUSH(search->multipliers->arena, search->found, *route);
    }
    stop_if_cancelled();
    bool goes_on = account != search->paths->to && route->length <= MOST_ARCS;
    for (int k = search->payments.starts[account]; goes_on && k < search->payments.starts[account + 1]; k++) {
        int next = search->payments.columns[k];
        double influence = direct * search->payments.values[k];
        if (!search->is_on_route[next] && fabs(influence) * search->strongest[next] >= search->paths->weakest &&
            search->found.count < MOST_FOUND)
            follow(search, next, influence);
    }
    search->is_on_route[account] = false;
    route->length--;
}

static int stronger_first(const void *one, const void *other) {
    const Route *a = one, *b = other;
    double difference = fabs(b->direct * b->multiplier) - fabs(a->direct * a->multiplier);
    for (int i = 0; difference == 0 && i < a->length && i < b->length; i++)
        difference = a->accounts[i] - b->accounts[i];
    return (difference > 0) - (difference < 0);
}

static void list_route(const Multipliers *multipliers, const Route *route, Paths *paths) {
    Arena *arena = multipliers->arena;
    Buffer name = buffer_new(arena);
    for (int i = 0; i < route->length; i++)
        buffer_format(&name, "%s%s", i ? ">" : "", sam_name(multipliers->sam, route->accounts[i]));
    double total = route->direct * route->multiplier;
    const double values[PATH_COLUMNS] = {route->direct, route->multiplier, total, total / paths->whole};
    PUSH(arena, paths->strongest.rows, name.text);
    for (int j = 0; j < PATH_COLUMNS; j++)
        PUSH(arena, paths->strongest.values, values[j]);
    paths->listed += values[PATH_SHARE];
}

Paths paths_between(Multipliers *multipliers, const char *ends, int most_listed) {
    static const double NO_EFFECT = 1e-14; /* per unit: what rounding leaves where no path leads */
    Arena *arena = multipliers->arena;
    Paths paths = {
        .strongest = {.row_heading = "path", .columns = text_split(arena, "direct, multiplier, total, share", ',')}};
    read_ends(multipliers, ends, &paths);
    Search search = {.multipliers = multipliers,
                     .paths = &paths,
                     .payments = payments_of(multipliers, paths.from),
                     .columns = NEW(arena, double *, multipliers->size),
                     .is_on_route = NEW(arena, bool, multipliers->size)};
    paths.whole = whole_effect(&search);
    if (fabs(paths.whole) < NO_EFFECT)
        return paths;
    paths.weakest = WEAKEST_SHARE * fabs(paths.whole);
    search.strongest = strongest_influences(&search);
    follow(&search, paths.from, 1);
    paths.found_count = search.found.count;
    if (search.found.count)
        qsort(search.found.items, (size_t)search.found.count, sizeof(Route), stronger_first);
    for (int k = 0; k < search.found.count; k++) {
        paths.found += search.found.items[k].direct * search.found.items[k].multiplier / paths.whole;
        if (k < most_listed)
            list_route(multipliers, &search.found.items[k], &paths);
    }
    return paths;
}

const char *paths_coverage(const Multipliers *multipliers, const Paths *paths) {
    static const double ALL = 1e-9;
    Arena *arena = multipliers->arena;
    const char *from = sam_name(multipliers->sam, paths->from), *to = sam_name(multipliers->sam, paths->to);
    if (paths->weakest == 0)
        return text_format(arena, "No chain of payments leads from %s to %s.", from, to);
    int listed = paths->strongest.rows.count, unlisted = paths->found_count - listed;
    Buffer text = buffer_new(arena);
    buffer_format(&text, "A unit into %s gives %s %.4g, and the %d path%s listed explain%s %.1f%% of that.", from, to,
                  paths->whole, listed, plural(listed), listed == 1 ? "s" : "", 100 * paths->listed);
    if (unlisted)
        buffer_format(&text, " Another %.1f%% takes %s weaker path%s, which " SETTING("most-paths") " can list.",
                      100 * (paths->found - paths->listed), number_readable(arena, unlisted), plural(unlisted));
    if (fabs(1 - paths->found) > ALL)
        buffer_format(&text,
                      " The last %.2g%% takes paths that were not sought, as each has a direct influence under %.2g or "
                      "more than %d steps.",
                      100 * (1 - paths->found), paths->weakest, MOST_ARCS);
    return text.text;
}
