/* The kinds of account that the circular flow tells apart, and what is known of each. */
#ifndef SAM_ROLES_KINDS_H
#define SAM_ROLES_KINDS_H

#include "sam/role.h"

/* Roles that pay and are paid alike share a kind: every factor, every tax, and savings with investment and stocks. */
typedef enum {
    KIND_ACTIVITY,
    KIND_COMMODITY,
    KIND_SECTOR,
    KIND_MARGIN,
    KIND_FACTOR,
    KIND_HOUSEHOLD,
    KIND_ENTERPRISE,
    KIND_GOVERNMENT,
    KIND_TAX,
    KIND_SAVINGS,
    KIND_WORLD,
    KIND_TRANSFER,
    KIND_BUNDLE, /* of goods, such as food or government consumption, which its buyers pay for as one */
    KIND_COUNT,
    KIND_UNKNOWN = KIND_COUNT
} Kind;

/* Bit k stands for kind k. */
typedef unsigned Kinds;

/* Of an account: its row, or its column. */
typedef enum { RECEIVES, PAYS, DIRECTIONS } Direction;

typedef enum { NEVER, RARELY, SOMETIMES, USUALLY } Frequency;

typedef enum { AT_LEAST, AT_MOST } Limit;

/* A limit on the share of an account's receipts or payments that some kinds of partner take. */
typedef struct {
    Direction direction;
    Limit limit;
    double share;
    Kinds partners;
    double cost; /* of being as far from the limit as can be; 0 ends a list */
} Habit;

enum { MOST_HABITS = 8 };

/* Costs are evidence against an assignment of kinds. Two assignments within 1 of each other are both believable. */
typedef struct {
    Role role;                        /* the most general of its roles */
    Kinds usually, sometimes, rarely; /* who pays it */
    Habit habits[MOST_HABITS];
    double cost_of_none, cost_of_first, cost_of_another; /* for the number of such accounts in a SAM */
    bool comes_in_stages; /* one account may earn the income, a second pay the tax on it and a third spend it */
} KindFacts;

extern const KindFacts kind_facts[KIND_COUNT];

Frequency payment_frequency(Kind receiver, Kind payer);
/* KIND_UNKNOWN for no role, and for pass-through, which may relay anything. */
Kind kind_of_role(Role role);
RoleSet roles_of_kind(Kind kind);
/* Activities, commodities and sectors. */
bool kind_is_production(Kind kind);

#endif
