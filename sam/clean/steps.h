/* The cleaning steps. Each reads cleaner->sam and lists its changes, which apply when it ends or calls settle(). */
#ifndef SAM_CLEAN_STEPS_H
#define SAM_CLEAN_STEPS_H

#include "sam/needs.h"

typedef struct {
    Texts steps;             /* by name; they run in their own order */
    const ModelNeeds *needs; /* or NULL */
    bool keep_dividends;
} CleanSettings;

typedef struct {
    Arena *arena;
    Sam *sam;
    const CleanSettings *settings;
    Cells changes;
    int cells;     /* moved by this step */
    double amount; /* their absolute sum */
} Cleaner;

void change(Cleaner *cleaner, int row, int column, double amount);
void take_out(Cleaner *cleaner, Cell cell); /* removes it, and counts it as moved */
void settle(Cleaner *cleaner);

int account_for(Cleaner *cleaner, Role role); /* the first with this role, added if there is none */
void drop_accounts(Cleaner *cleaner, bool (*dropped)(const Sam *sam, int account, Totals totals));
Cells cells_of_row(const Sam *sam, int row);
Cells cells_of_column(Arena *arena, const Sam *sam, int column);
/* Of the cells whose row, or else whose column, has this role. */
double sum_with_role(const Sam *sam, Cells cells, Role role, bool by_row);

#endif
