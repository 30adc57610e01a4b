/* What the cleaning steps share. Each reads cleaner->sam and lists its changes, which apply when it ends or calls
 * settle(). */
#ifndef SAM_CLEAN_STEPS_H
#define SAM_CLEAN_STEPS_H

#include "sam/needs.h"

/* Amounts that cancel to within this share of their size are taken for zero. */
#define CANCELLED 1e-9

/* Words of a model's `clean` statement that spare a kind of flow. */
#define KEEP_BUYERS_TAXES "keep-buyers-taxes"
#define KEEP_OWN_USE "keep-own-use"
#define KEEP_RE_EXPORTS "keep-re-exports"

typedef struct {
    Texts steps;             /* by name; they run in their own order */
    const ModelNeeds *needs; /* or NULL */
    bool keep_dividends;
} CleanSettings;

typedef struct {
    Arena *arena;
    Sam *sam;
    const CleanSettings *settings;
    bool repeating;                     /* the steps have run once, and now deal with what they left each other */
    bool takes[ROLE_COUNT][ROLE_COUNT]; /* as model_takes() answers */
    CleaningRecord record;
    const char *step;     /* the one that is running */
    bool is_asked_for;    /* by the user, and not only by the model */
    RewriteKind rewrites; /* its changes to such cells go into the record */
    Cells changes;
    bool has_settled;      /* any changes, in this step */
    int cells;             /* moved by this step */
    double amount;         /* their absolute sum */
    VECTOR(Cells) columns; /* by account, or empty until cells_of_column() needs them */
    Names new_accounts;    /* that new_account() has added, by the name asked for */
} Cleaner;

void change(Cleaner *cleaner, int row, int column, double amount);
void count_as_moved(Cleaner *cleaner, Cell cell);
void take_out(Cleaner *cleaner, Cell cell); /* removes it, and counts it as moved */
/* Books a payment as its negative in the other direction. */
void net_into_mirror(Cleaner *cleaner, Cell cell);
/* Removes a tax payment, and with it what the tax account passes on to government. */
void withdraw_tax(Cleaner *cleaner, Cell tax);
/* Adds a payment to the first tax account of this role, which passes it on to government. */
void levy_tax(Cleaner *cleaner, Role role, int payer, double amount);
void settle(Cleaner *cleaner);

/* Whether there is a model, and it has such payments or a step of its own that rebooks them. */
bool model_takes(const Cleaner *cleaner, Role receiver, Role payer);
bool model_keeps(const Cleaner *cleaner, const char *word);
/* Whether government receives what an account of this role is paid by a producer. */
bool collects_tax(Role role);
bool is_private_institution(Role role);

int account_for(Cleaner *cleaner, Role role); /* the first with this role, added if there is none */
/* Adds an account, unless this cleaning has already added it. */
int new_account(Cleaner *cleaner, const char *name, Role role);
/* The name of the commodity that holds what an activity imports itself. */
const char *imported_inputs_name(const Cleaner *cleaner, int activity);
/* Goes on with a SAM in which account i is account target[i], as in sam_regroup(). */
void regroup(Cleaner *cleaner, const int *target, int count);
void drop_accounts(Cleaner *cleaner, bool (*dropped)(const Sam *sam, int account, Totals totals));

Cells cells_of_row(const Sam *sam, int row);
Cells cells_of_column(Cleaner *cleaner, int column);
double cells_sum(Cells cells);
/* Whether the cells sum to nothing, and whether to nothing or less. */
bool cells_cancel(Cells cells);
bool sums_to_no_value(Cells cells);
/* Those of a row's cells that accounts of this role pay, and those of a column's that they receive. A part
 * of a good counts as a commodity. */
Cells paid_by(const Cleaner *cleaner, Cells row, Role role);
Cells paid_to(const Cleaner *cleaner, Cells column, Role role);

#endif
