/* A model as a tree. docs/reference/language.md describes the language. */
#ifndef CALIBRATE_LANGUAGE_SYNTAX_H
#define CALIBRATE_LANGUAGE_SYNTAX_H

#include <stdint.h>

#include "base/names.h"
#include "base/text.h"
#include "sam/role.h"

enum {
    MOST_INDICES = 4,   /* of a symbol */
    MOST_BOUND = 8,     /* indices in use at once */
    MOST_ARGUMENTS = 4, /* of a closure option */
    MOST_OWN_SETS = 20  /* whose members are not accounts */
};

typedef struct {
    const char *file;
    int line, column; /* 0 in a shock, whose whole place is in `file` */
} Place;

/* TOKEN_END closes each statement, and TOKEN_STOP the file. */
typedef enum { TOKEN_NAME, TOKEN_NUMBER, TOKEN_TEXT, TOKEN_SELECTOR, TOKEN_MARK, TOKEN_END, TOKEN_STOP } TokenKind;

typedef struct {
    TokenKind kind;
    const char *text; /* without its quotes */
    double number;
    Place place;
    const char *start, *end; /* in the source */
    bool follows_space;
} Token;

typedef enum {
    /* Numbers. The parser writes NODE_NAME, and resolving makes it one of the next kinds, or an index or set. */
    NODE_NAME,
    NODE_CALL,    /* of a definition, whose body resolving puts in its place; its parts only mark the arguments' text */
    NODE_UNKNOWN, /* of the root around it */
    NODE_YEAR,    /* a number, or as a set the member of that name */
    NODE_SYMBOL,
    NODE_SAM,
    NODE_ARGUMENT,
    NODE_NUMBER,
    NODE_NEGATE,
    NODE_ADD,
    NODE_SUBTRACT,
    NODE_MULTIPLY,
    NODE_DIVIDE,
    NODE_POWER,
    NODE_LN,
    NODE_EXP,
    NODE_SQRT,
    NODE_ABS,
    NODE_MIN,
    NODE_MAX,
    NODE_BASE,
    NODE_BASELINE,
    NODE_ROOT, /* its parts are the unknown, its two bounds, and what is to be zero */
    NODE_REL,
    NODE_COUNT,
    NODE_SUM,
    NODE_PRODUCT,
    NODE_IF,
    /* Conditions */
    NODE_EQUAL,
    NODE_UNEQUAL,
    NODE_LESS,
    NODE_AT_MOST,
    NODE_GREATER,
    NODE_AT_LEAST,
    NODE_AND,
    NODE_OR,
    NODE_NOT,
    NODE_IN, /* the set, then the indices */
    NODE_GIVEN,
    NODE_CHOSEN, /* its part is the member, if the family has an index */
    /* Sets */
    NODE_INDEX,
    NODE_SET,
    NODE_ROLE,
    NODE_ALL,
    NODE_MEMBERS, /* those of an own set, which stands alone in its declaration */
    NODE_SELECTOR,
    NODE_UNION,
    NODE_DIFFERENCE,
    NODE_INTERSECTION,
    NODE_OF,
    NODE_IMAGE, /* a set of tuples, then a set for each of its parts but the last */
    /* Parts of equations. A nest's parts are its elasticity, then NODE_AT pairs. */
    NODE_AT,
    NODE_CES,
    NODE_CET,
    NODE_DEMAND,
    NODE_SUPPLY,
    NODE_COMPLEMENTS
} NodeKind;

typedef struct Node Node;

/* `c in ce`, or `(a, c) in made`. */
typedef struct {
    const Token *names[MOST_INDICES];
    int arity;
    int first_register; /* the indices' places in a Frame are consecutive */
    Node *set;
} Binder;

typedef struct {
    VECTOR(Binder) binders;
    Node *condition; /* or NULL */
    int arity;
} Domain;

struct Node {
    NodeKind kind;
    const Token *token;        /* its name or operator */
    const Token *first, *last; /* all of its text */
    VECTOR(Node *) parts;
    Domain domain;
    int height;
    double number;
    int reference;               /* a statement, register, argument, role or own set, by kind */
    const Binder *binder;        /* of an index */
    const char *family, *option; /* of NODE_CHOSEN */
    int constant_set;            /* of a set that uses no index: its place in Model.constant_sets; else -1 */
};

typedef enum {
    STATEMENT_SET,
    STATEMENT_INPUT_SET,
    STATEMENT_INPUT,
    STATEMENT_PARAMETER,
    STATEMENT_VARIABLE,
    STATEMENT_EQUATION,
    STATEMENT_CELL,
    STATEMENT_FIX,
    STATEMENT_CLOSURE,
    STATEMENT_DEFAULT,
    STATEMENT_NEXT,
    STATEMENT_REQUIRE,
    STATEMENT_CHECK,
    STATEMENT_EXPECT,
    STATEMENT_TABLE,
    STATEMENT_GROUP,
    STATEMENT_DEFINE,
    /* Remarks, which change no solution: see remarks.h. */
    STATEMENT_TAG,
    STATEMENT_VARIANT,
    STATEMENT_PAYS,
    STATEMENT_ENSURE,
    STATEMENT_WATCH,
    STATEMENT_ONE,
    STATEMENT_PROVIDE,
    STATEMENT_CLEAN,
    STATEMENT_MODEL,
    STATEMENT_INCLUDE,
    STATEMENT_EXTEND,
    STATEMENT_DROP
} StatementKind;

typedef enum { MEASURE_PRICE, MEASURE_QUANTITY, MEASURE_VALUE, MEASURE_RATE } Measure;

typedef enum { ACTION_FIX, ACTION_FREE, ACTION_HOLD, ACTION_NEXT } ActionKind;

typedef struct {
    ActionKind kind;
    Node *target; /* a variable or parameter, or the relation to hold */
    Node *value;  /* of ACTION_NEXT: the target's value in the next year */
    Domain domain;
} Action;

/* Of a closure option: a number, or an account if it has a set. */
typedef struct {
    const Token *name;
    Binder *account; /* or NULL */
} Argument;

typedef enum { SHOW_PERCENT, SHOW_CHANGE, SHOW_LEVEL } Show;

typedef struct {
    Show show;
    const char *label;
    Node *value;
    bool headline; /* a report opens with it */
} TableLine;

typedef struct {
    StatementKind kind;
    Place place;
    const Token *first, *last;
    const char *name;        /* or NULL; a closure's is its family */
    const char *description; /* or "" */
    bool replaces, is_built_in;
    Domain domain;
    Node *body; /* NULL for a variable with no base value, or a cell that takes the rest */

    bool is_data;      /* an input, an own set or a map that the parameters file must give */
    bool is_map;       /* a set that has one last index for each element of the indices before it */
    bool is_shockable; /* an input that equations read as they do a parameter, so that a scenario can change it */
    Measure measure;   /* of a variable */
    bool nominal;
    Node *row, *column;     /* of a cell */
    const char *position;   /* of a cell, or of a drop of cells: what stands in its brackets, without spaces */
    const Token *addition;  /* of an extend: the first token after its colon */
    const char *option;     /* of a closure, a default, a variant or a drop */
    const char *family;     /* of a variant's option */
    StatementKind dropped;  /* of a drop or an extend: the kind of statement that it is about */
    VECTOR(Action) actions; /* of a fix, a next or a closure */
    bool with_years;        /* of a default that holds only in a run over years */
    VECTOR(Argument) arguments;
    VECTOR(TableLine) lines;
    bool chart, ranked, detail, yearly, across;
    bool is_legacy; /* a table of what a year leaves, which the present value of welfare counts for the last */
    Texts words;    /* of one, provide, clean, group and tag; an own set's members; a definition's arguments */
} Statement;

/* Bit r stands for role r, and bit MODEL_ROLE_COUNT + n for the model's own set n. */
typedef uint64_t Roles;
#define ACCOUNT_ROLES (((Roles)1 << MODEL_ROLE_COUNT) - 1)
_Static_assert(MODEL_ROLE_COUNT + MOST_OWN_SETS <= 64, "each role and own set has a bit");

typedef struct {
    const char *name;  /* as the user gave it */
    const char *title; /* or "" */
    const char *text;  /* with every include written out */
    VECTOR(Statement) statements;
    Names symbols; /* sets, inputs, parameters and variables, to their statements */
    VECTOR(const Node *) constant_sets;
    VECTOR(const Statement *) own_sets; /* those whose members are not accounts, such as gases */
    Roles *index_roles;                 /* the roles that index k of statement s can have, at s * MOST_INDICES + k */
} Model;

#endif
