/* Measures the tables' gaps, tells rounding from mistakes, and settles by them what the tables leave unsaid. */
#include "sam/assemble/gaps.h"

#include <math.h>

#include "base/number.h"

/* Shares of an account's flows, and of all producers' flows. */
static const double ROUNDING_SHARE = 1e-5, SMALL_SHARE = 0.01;
static const double DUST_OF_ALL = 1e-10, TINY_OF_ALL = 5e-5, ROUNDED_OF_ALL = 5e-4, SMALL_OF_ALL = 1e-3;
/* Published tables that do not add up are out by a few times a small gap at most. */
static const double BEARABLE_TIMES_SMALL = 5;
/* The sum of n roundings has a standard error of 0.29 sqrt(n) units. This allows five of them. */
static const double UNITS_PER_ROOT = 1.5;
/* A line has the wrong sign if turning it narrows the gaps by this share of the most that it could. */
static const double CONVINCING = 0.8;
enum { MOST_DECIMALS = 6, MOST_SHOWN = 5 };

static double rounding_unit(const Ledger *ledger) {
    double scale = 1;
    for (int decimals = 0, k = 0; decimals <= MOST_DECIMALS; decimals++, scale *= 10) {
        for (; k < ledger->figures.count; k++) {
            double units = scale * ledger->figures.items[k].cell.value;
            if (ledger->figures.items[k].line != DERIVED && fabs(units - round(units)) > 1e-12 * fabs(units))
                break;
        }
        if (k == ledger->figures.count)
            return 1 / scale;
    }
    return 0;
}

double rounding_error(double unit, double figures) {
    return UNITS_PER_ROOT * unit * sqrt(figures);
}

Gaps gaps_measure(const Ledger *ledger) {
    Arena *arena = ledger->arena;
    int count = ledger->sam->accounts.count, *figures = NEW(arena, int, count);
    Gaps gaps = {.count = count,
                 .totals = ledger_totals(ledger),
                 .gaps = NEW(arena, double, count),
                 .allowed = NEW(arena, double, count),
                 .unit = rounding_unit(ledger)};
    for (int k = 0; k < ledger->figures.count; k++) {
        figures[ledger->figures.items[k].cell.row]++;
        figures[ledger->figures.items[k].cell.column]++;
    }
    double supply = 0, unexplained = 0, times_small = 0;
    for (int i = 0; i < count; i++)
        if (sam_role(ledger->sam, i) == ROLE_COMMODITY || sam_role(ledger->sam, i) == ROLE_SECTOR)
            supply += gaps.totals[i].flows;
    if (!isfinite(supply))
        fail(STATUS_BAD_INPUT,
             CODE("number-too-large") PLACE("%s") ": the numbers are too large to add up" ADVICE "; check the ranges",
             ledger->sam->source);
    for (int i = 0; i < count; i++) {
        if (!role_is_producer(sam_role(ledger->sam, i)))
            continue;
        Totals totals = gaps.totals[i];
        double small = fmax(SMALL_SHARE * totals.flows, TINY_OF_ALL * supply);
        double roundings = fmax(figures[i], count); /* a cell that shows as 0 was rounded too */
        double rounding = fmin(fmax(small, ROUNDED_OF_ALL * supply), rounding_error(gaps.unit, roundings));
        gaps.gaps[i] = totals.receipts - totals.payments;
        gaps.allowed[i] = fmax(rounding, fmax(ROUNDING_SHARE * totals.flows, DUST_OF_ALL * supply));
        if (fabs(gaps.gaps[i]) > gaps.allowed[i]) {
            unexplained += fabs(gaps.gaps[i]);
            times_small = fmax(times_small, fabs(gaps.gaps[i]) / small);
        }
    }
    if (unexplained > 0) {
        times_small = fmax(times_small, unexplained / (SMALL_OF_ALL * supply));
        gaps.size = times_small > 1 ? GAPS_LARGE : GAPS_SMALL;
        gaps.are_bearable = times_small <= BEARABLE_TIMES_SMALL;
    }
    return gaps;
}

double gap_narrowing(const Gaps *gaps, int account, double change) {
    return fabs(gaps->gaps[account]) - fabs(gaps->gaps[account] + change);
}

double *line_effect(const Ledger *ledger, int line, double *size) {
    double *effect = NEW(ledger->arena, double, ledger->sam->accounts.count);
    for (int k = 0; k < ledger->figures.count; k++) {
        const Figure *figure = &ledger->figures.items[k];
        if (figure->line == line) {
            effect[figure->cell.row] += figure->cell.value;
            effect[figure->cell.column] -= figure->cell.value;
        }
    }
    *size = 0;
    for (int i = 0; i < ledger->sam->accounts.count; i++) {
        if (!role_is_producer(sam_role(ledger->sam, i)))
            effect[i] = 0;
        *size += fabs(effect[i]);
    }
    return effect;
}

/* The line whose sign is most plainly wrong, or NO_LINE. A line that is counted twice or not at all is not taken for
 * one, since turning it must leave its own accounts with far less gap than dropping it would. */
static int line_to_turn(const Ledger *ledger, const Gaps *gaps) {
    int best = NO_LINE;
    double most = 0;
    for (int line = 0; line < ledger->lines.count; line++) {
        if (!ledger->lines.items[line].either_sign)
            continue;
        double size, narrowing = 0;
        const double *effect = line_effect(ledger, line, &size);
        bool beyond_rounding = false;
        for (int i = 0; i < gaps->count; i++) {
            narrowing += gap_narrowing(gaps, i, -2 * effect[i]);
            if (effect[i] != 0 && fabs(gaps->gaps[i]) > gaps->unit && fabs(gaps->gaps[i]) > DUST_OF_ALL * size)
                beyond_rounding = true;
        }
        if (beyond_rounding && narrowing > CONVINCING * 2 * size && narrowing > most) {
            best = line;
            most = narrowing;
        }
    }
    return best;
}

static void turn_line(Ledger *ledger, int line) {
    *ledger->lines.items[line].is_turned = !*ledger->lines.items[line].is_turned;
    for (int k = 0; k < ledger->figures.count; k++)
        if (ledger->figures.items[k].line == line)
            ledger->figures.items[k].cell.value *= -1;
}

/* Products with no output, margin or tax, such as the c.i.f./f.o.b. lines of imports and of exports, become one account
 * if they balance only together. */
static void join_adjustments(Ledger *ledger) {
    const Sam *sam = ledger->sam;
    Gaps gaps = gaps_measure(ledger);
    bool *joins = NEW(ledger->arena, bool, gaps.count);
    for (int i = 0; i < gaps.count; i++)
        joins[i] = sam_role(sam, i) == ROLE_COMMODITY && fabs(gaps.gaps[i]) > gaps.allowed[i];
    for (int k = 0; k < ledger->figures.count; k++)
        if (sam_role(sam, ledger->figures.items[k].cell.row) != ROLE_WORLD)
            joins[ledger->figures.items[k].cell.column] = false;
    Texts names = {0};
    double gap = 0, allowed = 0;
    for (int i = 0; i < gaps.count; i++)
        if (joins[i]) {
            PUSH(ledger->arena, names, sam_name(sam, i));
            gap += gaps.gaps[i];
            allowed += gaps.allowed[i];
        }
    if (names.count < 2 || fabs(gap) > allowed)
        return;
    int first = sam_find(sam, names.items[0]);
    for (int k = 0; k < ledger->figures.count; k++) {
        Cell *cell = &ledger->figures.items[k].cell;
        cell->row = joins[cell->row] ? first : cell->row;
        cell->column = joins[cell->column] ? first : cell->column;
    }
    note(CODE("adjustments-joined") "%s have no output and balance only together, so they are one account, %s",
         text_list(ledger->arena, names.items, names.count, MOST_SHOWN), names.items[0]);
}

static bool own_accounts_agree(const Ledger *ledger, const Gaps *gaps, int line) {
    double size, agreeing = 0;
    const double *effect = line_effect(ledger, line, &size);
    for (int i = 0; i < gaps->count; i++)
        if (fabs(gaps->gaps[i]) <= gaps->allowed[i])
            agreeing += fabs(effect[i]);
    return agreeing > CONVINCING * size;
}

static double imports_on_line(const Ledger *ledger, int line) {
    double sum = 0;
    for (int k = 0; ledger->lines.items[line].is_imports && k < ledger->figures.count; k++) {
        const Figure *figure = &ledger->figures.items[k];
        if (figure->line == line && sam_role(ledger->sam, figure->cell.row) == ROLE_WORLD)
            sum += figure->cell.value;
    }
    return sum;
}

/* However the tables disagree, a country's imports do not add up to less than nothing. */
static void turn_negative_imports(Ledger *ledger) {
    double *imports = NEW(ledger->arena, double, ledger->lines.count), total = 0;
    for (int line = 0; line < ledger->lines.count; line++) {
        imports[line] = imports_on_line(ledger, line);
        total += imports[line];
    }
    for (int line = 0; total < 0 && line < ledger->lines.count; line++)
        if (imports[line] < 0 && ledger->lines.items[line].either_sign) {
            turn_line(ledger, line);
            note(CODE("sign-turned") PLACE("%s") " is taken with the opposite sign, as imports cannot be negative",
                 ledger->lines.items[line].name);
        }
}

/* Signs are turned on trial, and stay turned only if the tables, or the line's own accounts, then agree. */
void ledger_settle_conventions(Ledger *ledger) {
    join_adjustments(ledger);
    Gaps gaps = gaps_measure(ledger);
    Ints turned = {0};
    while (gaps.size != GAPS_ROUNDING && turned.count < ledger->lines.count) {
        int line = line_to_turn(ledger, &gaps);
        if (line == NO_LINE)
            break;
        turn_line(ledger, line);
        PUSH(ledger->arena, turned, line);
        join_adjustments(ledger);
        gaps = gaps_measure(ledger);
    }
    for (int i = 0; i < turned.count; i++) {
        if (gaps.size == GAPS_LARGE && !own_accounts_agree(ledger, &gaps, turned.items[i]))
            turn_line(ledger, turned.items[i]);
        else
            note(CODE("sign-turned") PLACE("%s") " is taken with the opposite sign, which closes the gaps",
                 ledger->lines.items[turned.items[i]].name);
    }
    if (gaps.size != GAPS_ROUNDING)
        turn_negative_imports(ledger);
}

static void describe_gap(Buffer *text, const Ledger *ledger, const Gaps *gaps, int account) {
    Arena *arena = ledger->arena;
    Role role = sam_role(ledger->sam, account);
    const char *receipts = number_readable(arena, gaps->totals[account].receipts);
    const char *payments = number_readable(arena, gaps->totals[account].payments);
    buffer_format(text, "\n  %s: ", sam_name(ledger->sam, account));
    if (role == ROLE_ACTIVITY)
        buffer_format(text, "output %s, costs %s", receipts, payments);
    else if (role_is_margin(role))
        buffer_text(text, "the margins paid and the negative entries that supply them should cancel");
    else
        buffer_format(text, "%s %s, use %s", role == ROLE_SECTOR ? "costs and imports" : "supply", payments, receipts);
    Texts places = ledger->places.items[account];
    buffer_format(text, ", gap %s", number_readable(arena, fabs(gaps->gaps[account])));
    for (int i = 0; i < places.count && i < 2; i++)
        buffer_format(text, "%s%s", i ? " and " : "; see ", places.items[i]);
    if (places.count == 1 && !role_is_margin(role))
        buffer_text(text, ", whose label no other table has");
}

const char *gaps_in_words(const Ledger *ledger, const Gaps *gaps) {
    Buffer text = buffer_new(ledger->arena);
    bool *to_show = NEW(ledger->arena, bool, gaps->count);
    int count = 0;
    for (int i = 0; i < gaps->count; i++) {
        to_show[i] = fabs(gaps->gaps[i]) > gaps->allowed[i];
        count += to_show[i];
    }
    buffer_format(&text, "the tables disagree by more than rounding in %d account%s:", count, plural(count));
    for (int shown = 0; shown < count && shown < MOST_SHOWN; shown++) {
        int largest = -1;
        for (int i = 0; i < gaps->count; i++)
            if (to_show[i] && (largest < 0 || fabs(gaps->gaps[i]) > fabs(gaps->gaps[largest])))
                largest = i;
        describe_gap(&text, ledger, gaps, largest);
        to_show[largest] = false;
    }
    if (count > MOST_SHOWN)
        buffer_format(&text, "\n  and %d more", count - MOST_SHOWN);
    return text.text;
}
