/* The sparse social accounting matrix. A cell is a payment from its column's account to its row's. */
#ifndef SAM_SAM_H
#define SAM_SAM_H

#include <stdint.h>

#include "base/names.h"
#include "base/text.h"
#include "sam/cleaning_record.h"
#include "sam/role.h"

enum { MOST_ACCOUNTS = 20000, MOST_CELLS = 20000000 };

/* In a rectangular table an account may be only a row or only a column. */
typedef enum { SIDE_BOTH, SIDE_ROW, SIDE_COLUMN } Side;

typedef struct {
    const char *name;
    const char *description; /* or NULL */
    const char *heading;     /* that it stands under in its file, such as "Factors"; or NULL */
    Role role;
    int subject; /* an account, see role_has_subject(), or -1 */
    Side side;
    double printed_row_total, printed_column_total; /* as the source file gave them, or NaN */
    bool guessed;                                   /* its role was guessed, not given */
    uint64_t rivals; /* if its role is a guess left in doubt, a bit for each other Role that it may have; else 0 */
} Account;

typedef struct {
    int row, column;
    double value;
} Cell;

typedef VECTOR(Cell) Cells;

/* Sorts the cells of a square matrix by row then column, adds up repeats and drops zeros. */
void cells_tidy(Arena *arena, Cells *list, int size);

typedef struct {
    const char *name;
    Ints members;
} AccountSet;

typedef struct Sam {
    Arena *arena;
    const char *source;        /* the file it was read from, for messages */
    const char *title, *units; /* or NULL */
    VECTOR(Account) accounts;
    Names account_numbers;
    Names folded_numbers; /* by label_fold(); MOST_ACCOUNTS where several accounts share one */
    Cells cells;          /* when tidy: by row then column, none repeated, none zero */
    VECTOR(AccountSet) sets;
    Texts history;            /* the commands that made it */
    CleaningRecord *cleaning; /* or NULL */
} Sam;

Sam *sam_new(Arena *arena, const char *source);
/* The same accounts, sets and history, with no cells or printed totals: the start of a changed SAM. */
Sam *sam_like(Arena *arena, const Sam *sam);
/* sam_like() with the cells too, and the record of its cleaning. */
Sam *sam_copy(Arena *arena, const Sam *sam);
/* Gives the SAM its own copy of the other's record of cleaning, or none if that has none, and returns it. */
Sam *sam_inherit_cleaning(Sam *sam, const Sam *other);
/* The SAM as it was before any cleaning, where that is known; else the SAM itself. */
const Sam *sam_uncleaned(const Sam *sam);
void sam_forget_uncleaned(Sam *sam); /* for one that has changed since it was cleaned */
/* A SAM in which account i becomes account target[i] of `count`, or is dropped with its cells if that is -1.
 * Merged accounts take the name and role of the first. */
Sam *sam_regroup(Arena *arena, const Sam *sam, const int *target, int count);

/* Copies the name and returns the account's number. Fails if the name is taken. */
int sam_add_account(Sam *sam, const char *name);
/* Adds an account, with -new after its name if that is taken. */
int sam_add_new_account(Sam *sam, const char *name, Role role);
bool sam_is_square(const Sam *sam);                 /* every account is both a row and a column */
int sam_first_with_role(const Sam *sam, Role role); /* -1 if there is none */
int sam_find(const Sam *sam, const char *name);     /* by its exact name; -1 if absent */
/* The account that a user means by a name: the exact one, else the one that differs only in case or Unicode form, else
 * -1. Fails if it could be several. */
int sam_match(const Sam *sam, const char *name);
const char *sam_name(const Sam *sam, int account);
Role sam_role(const Sam *sam, int account);
/* " (did you mean X?)" or "", for a name that is no account. */
const char *sam_suggestion(Arena *arena, const Sam *sam, const char *name);

/* Adds to a cell. Call sam_tidy() before reading cells again. */
void sam_add(Sam *sam, int row, int column, double value);
void sam_tidy(Sam *sam);
int sam_cell_position(const Sam *sam, int row, int column); /* in sam->cells, or -1 */
double sam_cell(const Sam *sam, int row, int column);

typedef struct {
    double receipts, payments; /* the row's and the column's sum */
    double flows;              /* the larger of the row's and the column's sum of absolute values */
    bool is_placeholder;       /* it has cells, but all of them together vanish beside the largest account */
} Totals;

/* One for each account, by compensated summation. */
Totals *sam_totals(Arena *arena, const Sam *sam);
/* |receipts - payments| / flows, or 0 for an empty account. */
double relative_gap(Totals totals);
/* Whether the account receives and pays nothing out, or the reverse, and its cells do not cancel. */
bool totals_are_one_sided(Totals totals);

/* The largest |receipts - payments| of any account. */
double largest_gap(const Totals *totals, int accounts);
/* Whether a cell is so small beside both its accounts that it is rounding left in place of zero, or is a placeholder's.
 */
bool cell_is_dust(Cell cell, const Totals *totals);
/* Such as [flab, acrops] = 1,250. */
char *cell_text(Arena *arena, const Sam *sam, Cell cell);

/* The accounts that a selector names: an account, else a set, else a role, else a pattern; first as it is written, and
 * if that names none, in any case or Unicode form. The role `factor` takes in every kind of factor. Sets chosen[i] for
 * each, leaves the rest alone, and returns how many it names. To count them alone, pass NULL. */
int sam_select(const Sam *sam, const char *selector, bool *chosen);
/* Fails, with the --role option that settles it, if an account that is not exempt may or may not have the role.
 * `exempt` may be NULL, and so may `user`, which says what selects by the role. sam_select() does this for its
 * selectors. */
void sam_need_sure(const Sam *sam, Role role, const bool *exempt, const char *user);
/* The account, if sam_select() takes the selector for one account's name; else -1. */
int sam_selected_account(const Sam *sam, const char *selector);

#endif
