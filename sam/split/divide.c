/* Makes the parts' accounts, and shares out each cell among them. */
#include "sam/split/divide.h"

#include <math.h>

#include "base/label.h"

typedef struct {
    Arena *arena;
    const ShareTable *table;
    Division division;
    /* By part, direction and partner: its weight, or NaN if no line gives one. NULL for an account that is whole. */
    double *(*weights)[DIRECTIONS];
    double *sizes; /* by part: what the weights give it, which guides the cells that have none */
} Divider;

/* An account with a subject that is split gets a part for each of the subject's, with its weights. */
static void follow_subjects(Arena *arena, const Sam *whole, ShareTable *table) {
    for (int i = 0; i < whole->accounts.count; i++) {
        int subject = whole->accounts.items[i].subject;
        if (subject < 0 || !table->parts[subject].count || table->parts[i].count == table->parts[subject].count)
            continue;
        if (table->parts[i].count)
            fail(STATUS_BAD_INPUT,
                 CODE("bad-weights") PLACE("%s") ": %s belongs to %s" ADVICE
                                                 "; give it a part for each of that one's, in the same order",
                 table->file, sam_name(whole, i), sam_name(whole, subject));
        for (int p = 0; p < table->parts[subject].count; p++)
            PUSH(arena, table->parts[i],
                 text_format(arena, "%s-%s", sam_name(whole, i), table->parts[subject].items[p]));
        for (int k = 0, lines = table->lines.count; k < lines; k++) {
            ShareLine line = table->lines.items[k];
            if (line.account != subject || !line.applies[WHEN_RECEIVING])
                continue;
            line.account = i;
            line.applies[WHEN_PAYING] = false;
            PUSH(arena, table->lines, line);
        }
        note(CODE("split-made") "%s belongs to %s, and is split with it", sam_name(whole, i), sam_name(whole, subject));
    }
}

static void refuse_taken_name(const Sam *whole, const ShareTable *table, int account, const char *name) {
    for (int i = 0; i < whole->accounts.count; i++) {
        Texts parts = table->parts[i];
        bool taken = parts.count ? label_position(parts.items, parts.count, name) != LABEL_ABSENT
                                 : label_same(sam_name(whole, i), name);
        if (i != account && taken)
            fail(STATUS_BAD_INPUT,
                 CODE("name-taken") PLACE("%s") ": %s, a part of %s, is also the name of %s%s" ADVICE
                                                "; rename it, as to %s-%s",
                 table->file, name, sam_name(whole, account), parts.count ? "a part of " : "the account ",
                 sam_name(whole, i), sam_name(whole, account), name);
    }
}

static void add_parts(Division *division, const ShareTable *table, int account) {
    Sam *sam = division->sam;
    const Account *old = &division->whole->accounts.items[account];
    Texts parts = table->parts[account];
    for (int p = 0; p < parts.count || p == 0; p++) {
        if (parts.count)
            refuse_taken_name(division->whole, table, account, parts.items[p]);
        int number = sam_add_account(sam, parts.count ? parts.items[p] : old->name);
        Account *part = &sam->accounts.items[number];
        part->role = old->role;
        part->guessed = old->guessed;
        part->rivals = old->rivals;
        part->description = old->description;
        if (parts.count && old->description)
            part->description = text_format(sam->arena, "%s: %s", old->description, part->name);
    }
}

static void carry_subjects_and_sets(const Division *division) {
    const Sam *whole = division->whole;
    Sam *sam = division->sam;
    for (int i = 0; i < sam->accounts.count; i++) {
        int origin = division->origin[i], subject = whole->accounts.items[origin].subject;
        if (subject >= 0)
            sam->accounts.items[i].subject =
                division->first[subject] + (part_count(division, subject) > 1 ? i - division->first[origin] : 0);
    }
    for (int s = 0; s < whole->sets.count; s++) {
        const AccountSet *old = &whole->sets.items[s];
        AccountSet set = {.name = old->name};
        for (int m = 0; m < old->members.count; m++)
            for (int p = 0; p < part_count(division, old->members.items[m]); p++)
                PUSH(sam->arena, set.members, division->first[old->members.items[m]] + p);
        PUSH(sam->arena, sam->sets, set);
    }
}

static Division divide_accounts(Arena *arena, const Sam *whole, const ShareTable *table) {
    Sam *sam = sam_new(arena, whole->source);
    sam->title = whole->title;
    sam->units = whole->units;
    for (int i = 0; i < whole->history.count; i++)
        PUSH(arena, sam->history, whole->history.items[i]);
    Division division = {.whole = whole, .sam = sam, .first = NEW(arena, int, whole->accounts.count + 1)};
    for (int i = 0; i < whole->accounts.count; i++) {
        add_parts(&division, table, i);
        division.first[i + 1] = sam->accounts.count;
    }
    division.origin = NEW(arena, int, sam->accounts.count);
    for (int i = 0; i < whole->accounts.count; i++)
        for (int part = division.first[i]; part < division.first[i + 1]; part++)
            division.origin[part] = i;
    carry_subjects_and_sets(&division);
    return division;
}

/* A partner may be named as it was or by its parts. One part's name stands for that part alone. */
static void select_partners(const Division *division, const ShareLine *line, bool *chosen, bool *chosen_wholes) {
    const Sam *sam = division->sam;
    int count = line->partner ? sam_select(sam, line->partner, chosen) : 0;
    bool is_one_name = line->partner && sam_find(sam, line->partner) >= 0;
    if (line->partner && !is_one_name)
        count += sam_select(division->whole, line->partner, chosen_wholes);
    if (line->partner && !count)
        fail(STATUS_BAD_INPUT,
             CODE("unknown-account")
                 PLACE("%s") ": the partner %s names no account, part, set, role or pattern%s" ADVICE "; correct it",
             line->place, line->partner, sam_suggestion(sam->arena, sam, line->partner));
    for (int i = 0; i < sam->accounts.count; i++)
        if (!line->partner || chosen_wholes[division->origin[i]])
            chosen[i] = true;
}

static void apply_line(Divider *divider, const ShareLine *line) {
    const Division *division = &divider->division;
    Arena *scratch = arena_new(divider->arena);
    int count = division->sam->accounts.count, part = division->first[line->account] + line->part;
    bool *chosen = NEW(scratch, bool, count), meets_a_cell = false;
    select_partners(division, line, chosen, NEW(scratch, bool, division->whole->accounts.count));
    for (int i = 0; i < count; i++)
        for (int direction = 0; chosen[i] && direction < DIRECTIONS; direction++) {
            if (!line->applies[direction])
                continue;
            divider->weights[part][direction][i] = line->weight;
            int other = division->origin[i];
            double amount = direction == WHEN_RECEIVING ? sam_cell(division->whole, line->account, other)
                                                        : sam_cell(division->whole, other, line->account);
            if (amount != 0)
                meets_a_cell = true;
        }
    if (!meets_a_cell && line->weight > 0)
        warning(CODE("line-not-used") PLACE("%s") ": %s has no such payment, so this line changes nothing" ADVICE
                                                  "; check its partner and side",
                line->place, sam_name(division->whole, line->account));
    arena_free(scratch);
}

static void gather_weights(Divider *divider) {
    int count = divider->division.sam->accounts.count;
    divider->weights = arena_allocate(divider->arena, (size_t)count, sizeof *divider->weights);
    for (int part = 0; part < count; part++)
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            if (!divider->table->parts[divider->division.origin[part]].count)
                continue;
            divider->weights[part][direction] = NEW(divider->arena, double, count);
            for (int i = 0; i < count; i++)
                divider->weights[part][direction][i] = NAN;
        }
    for (int k = 0; k < divider->table->lines.count; k++)
        apply_line(divider, &divider->table->lines.items[k]);
}

/* A part's share of its account's dealings with a partner. NaN if no part has a weight for them. */
static double given_share(const Divider *divider, int part, Direction direction, int partner) {
    const Division *division = &divider->division;
    if (!divider->weights[part][direction])
        return 1;
    int account = division->origin[part];
    double sum = 0, own = divider->weights[part][direction][partner];
    bool any = false;
    for (int other = division->first[account]; other < division->first[account + 1]; other++) {
        double weight = divider->weights[other][direction][partner];
        if (!isnan(weight)) {
            any = true;
            sum += weight;
        }
    }
    if (!any)
        return NAN;
    return own > 0 ? own / sum : 0;
}

static void add_sizes(Divider *divider, int account, Direction direction, int other, double size) {
    const Division *division = &divider->division;
    for (int part = division->first[account]; part < division->first[account + 1]; part++)
        for (int partner = division->first[other]; partner < division->first[other + 1]; partner++) {
            double share = given_share(divider, part, direction, partner);
            if (!isnan(share))
                divider->sizes[part] += share * size / part_count(division, other);
        }
}

static double share_of(const Divider *divider, int part, Direction direction, int partner) {
    const Division *division = &divider->division;
    double share = given_share(divider, part, direction, partner), sum = 0;
    if (!isnan(share))
        return share;
    int account = division->origin[part];
    for (int other = division->first[account]; other < division->first[account + 1]; other++)
        sum += divider->sizes[other];
    if (sum == 0)
        fail(STATUS_INVALID,
             CODE("bad-weights") PLACE("%s") ": no weight above 0 applies to any payment of %s" ADVICE
                                             "; add a line for each part",
             divider->table->file, sam_name(division->whole, account));
    return divider->sizes[part] / sum;
}

/* A part deals with its own subject, and with none of the subject's other parts. */
static bool is_others_subject(const Division *division, int part, int partner) {
    int subject = division->sam->accounts.items[part].subject;
    return subject >= 0 && subject != partner && division->origin[subject] == division->origin[partner];
}

/* Each piece goes by the product of the receiver's share and the payer's. */
static void divide_cell(Divider *divider, Cell cell) {
    const Division *division = &divider->division;
    Sam *sam = division->sam;
    int first_piece = sam->cells.count;
    double sum = 0;
    for (int row = division->first[cell.row]; row < division->first[cell.row + 1]; row++)
        for (int column = division->first[cell.column]; column < division->first[cell.column + 1]; column++) {
            if (is_others_subject(division, row, column) || is_others_subject(division, column, row))
                continue;
            double share = share_of(divider, row, WHEN_RECEIVING, column) * share_of(divider, column, WHEN_PAYING, row);
            sam_add(sam, row, column, share);
            sum += share;
        }
    if (!(sum > 0))
        fail(STATUS_INVALID,
             CODE("bad-weights")
                 PLACE("%s") ": the weights give no part any of %s, so that payment has nowhere to go" ADVICE
                             "; give one a weight above 0",
             divider->table->file, cell_text(divider->arena, division->whole, cell));
    for (int k = first_piece; k < sam->cells.count; k++)
        sam->cells.items[k].value = cell.value * (sam->cells.items[k].value / sum);
}

Division sam_divide(Arena *arena, const Sam *whole, ShareTable *shares) {
    follow_subjects(arena, whole, shares);
    Divider divider = {.arena = arena_new(arena), .table = shares, .division = divide_accounts(arena, whole, shares)};
    gather_weights(&divider);
    divider.sizes = NEW(divider.arena, double, divider.division.sam->accounts.count);
    for (int k = 0; k < whole->cells.count; k++) {
        Cell cell = whole->cells.items[k];
        add_sizes(&divider, cell.row, WHEN_RECEIVING, cell.column, fabs(cell.value));
        add_sizes(&divider, cell.column, WHEN_PAYING, cell.row, fabs(cell.value));
    }
    for (int k = 0; k < whole->cells.count; k++)
        divide_cell(&divider, whole->cells.items[k]);
    sam_tidy(divider.division.sam);
    arena_free(divider.arena);
    return divider.division;
}
