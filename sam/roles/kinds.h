/* The kinds of account that the circular flow tells apart, and what knowledge/roles/kinds.txt says of each. */
#ifndef SAM_ROLES_KINDS_H
#define SAM_ROLES_KINDS_H

#include "sam/role.h"
#include "sam/roles/weights.h"

/* Roles that pay and are paid alike share a kind: every factor, every tax, and savings with stocks. */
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
    KIND_BUNDLE,
    KIND_POOL,
    KIND_SUPPLY,
    KIND_EXPORT_GOOD,
    KIND_SUBSIDY,
    KIND_CLEARING,
    KIND_IMPORT_POOL,
    KIND_COUNT,
    KIND_UNKNOWN = KIND_COUNT
} Kind;

extern const char *const kind_names[KIND_COUNT];

typedef unsigned Kinds;
#define KIND_BIT(kind) (1U << (kind))

/* Of an account: its row, or its column. */
typedef enum { RECEIVES, PAYS, DIRECTIONS } Direction;

typedef enum { NEVER, RARELY, SOMETIMES, USUALLY } Frequency;

/* How a label speaks for a kind, from the weakest way to the strongest. A clear name is at least SIGN_CLEAR. */
typedef enum {
    SIGN_NONE,
    SIGN_INITIAL,
    SIGN_INDUSTRY,
    SIGN_MARK,
    SIGN_WORD_AMONG_MANY,
    SIGN_SHORT_CODE,
    SIGN_WORD,
    SIGN_CODE,
    SIGN_LONE_WORD,
    SIGN_COUNT,
    SIGN_CLEAR = SIGN_WORD_AMONG_MANY
} Sign;

/* Why two accounts seem to belong together. */
typedef enum { TIE_PREFIX, TIE_PREFIX_ALIKE, TIE_HEADING, TIE_INITIAL, TIE_NEIGHBOURS_ALIKE, TIE_COUNT } TieReason;

/* What an account is like, whatever its partners are. */
typedef enum { NEGATIVE_RECEIPTS, NO_MAIN_PAYER, NO_MAIN_PAYEE, TRAIT_COUNT } Trait;

/* A limit on the share of an account's receipts or payments that some kinds of partner take. */
typedef struct {
    Direction direction;
    bool is_floor;
    double share;
    Kinds partners;
    int weight;
} Habit;

/* Every int here and in Knowledge is the number of a weight. */
typedef struct {
    Kind parent; /* the kind that it is a sort of, or itself */
    Role role;   /* the most general of its roles */
    RoleSet roles;
    Frequency paid_by[KIND_COUNT];
    VECTOR(Habit) habits;
    int none, first, another, traits[TRAIT_COUNT];
    bool comes_in_stages;
} KindFacts;

typedef struct {
    RuleWeights *weights;
    KindFacts kinds[KIND_COUNT];
    int once[USUALLY + 1], each[USUALLY + 1]; /* for payments of each frequency */
    int signs[SIGN_COUNT], labels_agree, heading, ties[TIE_COUNT];
    Names lists; /* the Kinds that a name stands for */
} Knowledge;

Knowledge *knowledge_read(Arena *arena);
/* The kinds that words name from `first` on, as in "goods -sector world". */
Kinds kinds_listed(const Knowledge *knowledge, RuleLine rule, Texts words, int first);
RoleSet roles_listed(RuleLine rule, Texts words, int first);
/* The kind, and those that are a sort of it. */
Kinds sorts_of(const Knowledge *knowledge, Kind kind);

/* KIND_UNKNOWN for no role, and for pass-through, which may relay anything. */
Kind kind_of_role(Role role);
/* Activities, sectors and every sort of commodity. */
bool kind_is_production(Kind kind);

#endif
