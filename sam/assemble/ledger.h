/* The figures of supply and use tables as payments between accounts, each with the line that it came from. */
#ifndef SAM_ASSEMBLE_LEDGER_H
#define SAM_ASSEMBLE_LEDGER_H

#include "sam/sam.h"

/* Accounts that are named for no role. */
#define IMPORTED_GOOD "imported"
#define INPUT_TAX "input-tax"

/* What a figure has for its line if it lies where products cross industries, or if it is worked out and not printed. */
enum { NO_LINE = -1, DERIVED = -2 };

typedef struct {
    Cell cell;
    int line; /* or NO_LINE or DERIVED */
} Figure;

/* A row or column of a table, other than a product's or an industry's. */
typedef struct {
    const char *name; /* with its place, for messages */
    bool either_sign; /* publishers differ on its sign, as for subsidies */
    bool is_imports;
    bool *is_turned; /* to set whenever its sign is turned */
} Line;

typedef struct {
    Arena *arena;
    Sam *sam;             /* the accounts alone */
    VECTOR(Texts) places; /* by account: where the tables have it */
    VECTOR(Figure) figures;
    VECTOR(Line) lines;
} Ledger;

Ledger ledger_new(Arena *arena, const char *source);
/* A new commodity, activity or sector, named c-, a- or s- and then its code. */
int ledger_add_producer(Ledger *ledger, Role role, const char *code, const char *description);
/* The account of this name, which is added if it is new. With NULL, it is named for its role. */
int ledger_account(Ledger *ledger, Role role, const char *name);
/* The same, and it is given this description. */
int ledger_described_account(Ledger *ledger, Role role, const char *name, const char *description);
/* The one commodity that stands for imports which are not given by product. */
int ledger_imported_good(Ledger *ledger);
void ledger_place(Ledger *ledger, int account, const char *place);
void ledger_add(Ledger *ledger, int receiver, int payer, double value, int line);
/* By account, the sums of its figures. Its flows are the mean of its two sides. */
Totals *ledger_totals(const Ledger *ledger);

/* The tables as a SAM that is still open: nothing yet flows among factors and institutions. Accounts are in the order
 * of their roles, and those with no cell are left out. */
Sam *ledger_sam(const Ledger *ledger);

/* The first account with the role, which is added and named for it if there is none. */
int account_of_role(Sam *sam, Role role);
/* The SAM with its accounts in the order of their roles, less those with no cell. */
Sam *sam_in_role_order(Arena *arena, const Sam *sam);

#endif
