/* The cleaning steps. Each reads cleaner->sam and lists its changes, which apply when it ends or calls settle(). */
#ifndef SAM_CLEAN_STEPS_H
#define SAM_CLEAN_STEPS_H

#include "sam/clean/clean.h"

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
bool is_only_exported(const Sam *sam, int commodity);

/* netting.c */
void clear_diagonal(Cleaner *cleaner);
void net_world(Cleaner *cleaner);
void net_government(Cleaner *cleaner);
void net_enterprises(Cleaner *cleaner);
void fit_to_model(Cleaner *cleaner);

/* production.c */
void subsidise_negative_factors(Cleaner *cleaner);
void market_home_consumption(Cleaner *cleaner);
void reassign_commodity_inputs(Cleaner *cleaner);

/* margins.c */
void unfold_margin_rows(Cleaner *cleaner);
void remove_margins(Cleaner *cleaner);

/* trade.c */
void reassign_trade_taxes(Cleaner *cleaner);
void net_negative_trade(Cleaner *cleaner);
void remove_re_exports(Cleaner *cleaner);

/* accounts.c */
void remove_pass_throughs(Cleaner *cleaner);
void split_sectors(Cleaner *cleaner);
void merge_single_roles(Cleaner *cleaner);
void drop_dust(Cleaner *cleaner);
void drop_empty(Cleaner *cleaner);

#endif
