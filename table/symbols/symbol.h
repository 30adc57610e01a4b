/* The named sets and arrays that GAMS text, GDX and HAR files hold, and that the writers of GDX and HAR take. */
#ifndef TABLE_SYMBOLS_SYMBOL_H
#define TABLE_SYMBOLS_SYMBOL_H

#include "base/names.h"
#include "base/text.h"

/* Each but the first is a limit on a whole file. */
enum {
    MOST_DIMENSIONS = 20,
    MOST_SYMBOLS = 50000,
    MOST_LABELS = 1000000,
    MOST_RECORDS = 10000000,
    MOST_KEYS = 40000000, /* records times dimensions */
    MOST_SYMBOL_TEXT = 64000000
};

typedef enum { FORMAT_GAMS, FORMAT_GDX, FORMAT_HAR } SymbolFormat;

/* In the order of GDX's codes. */
typedef enum { SYMBOL_SET, SYMBOL_PARAMETER, SYMBOL_VARIABLE, SYMBOL_EQUATION, SYMBOL_ALIAS } SymbolKind;

/* In a set, the text is the element's or NULL. Elsewhere it is NULL for an ordinary number, EPS for a zero that is
 * stated, and for NaN what stands in the number's place: NA, UNDF, +INF, -INF, or "the acronym X". */
typedef struct {
    double number; /* of a variable or equation, its level */
    const char *text;
} SymbolValue;

/* A label that a symbol spans, whether or not it has a record. */
typedef struct {
    int dimension, label;
} SymbolHeading;

typedef struct DataSymbol {
    const char *name;       /* in HAR, the header's */
    const char *other_name; /* in HAR, the coefficient's or the set's; else NULL */
    const char *text;       /* or "" */
    SymbolKind kind;
    bool is_text; /* of HAR strings: they are remarks or element texts, and no set to use */
    int dimensions;
    const char *domain[MOST_DIMENSIONS]; /* the names of sets; NULL is any label */
    struct DataSymbol *target;           /* of an alias: never another alias, and NULL for all labels */
    const char *origin;                  /* such as "table at line 12", or NULL */
    const char *fault;                   /* the whole message, if its records cannot be had */
    Texts warnings;                      /* for whoever uses its records */
    VECTOR(SymbolHeading) headings;      /* of a HAR array or a GAMS table, in the file's order */
    double cells;                        /* of a HAR array, whose zeros have no record; else 0 */
    Ints keys;                           /* `dimensions` labels for each record; a faulty file may repeat a record */
    VECTOR(SymbolValue) values;          /* by record */
    const void *stored;                  /* where its records lie, until symbol_load() reads them */
} DataSymbol;

typedef struct SymbolFile {
    Arena *arena;
    const char *name;
    SymbolFormat format;
    const char *encoding; /* of its texts, or NULL to tell it from each */
    bool encoding_guessed;
    bool from_samkit;
    Texts labels;
    VECTOR(DataSymbol *) symbols;
    Names label_numbers, symbol_numbers, other_numbers; /* by lower-case name */
    Texts unfollowed;                  /* a message for each directive that may bring data from elsewhere */
    const char *hidden_data;           /* a message, if a comment holds a table; else NULL */
    size_t records, keys, text_length; /* so far, for the limits */
    void (*load)(struct SymbolFile *file, DataSymbol *symbol);
} SymbolFile;

SymbolFile *symbol_file_new(Arena *arena, const char *name, SymbolFormat format);
/* Bytes of the file as UTF-8, trimmed, with each run of blanks and control characters as one space. */
const char *symbol_file_text(SymbolFile *file, const char *bytes, size_t length);
/* The number of a label, which is copied if it is new. As in GAMS and GEMPACK, case does not count. */
int symbol_file_label(SymbolFile *file, const char *label);
/* Whether so many more records fit in the limits. If not, it is the symbol's fault. */
bool symbol_has_room(const SymbolFile *file, DataSymbol *symbol, double records);

DataSymbol *symbol_add(SymbolFile *file, const char *name, SymbolKind kind, int dimensions);
/* Of the symbol added last. Several may have the same one, and then it finds the first. */
void symbol_add_other_name(SymbolFile *file, const char *name);
void symbol_add_record(SymbolFile *file, DataSymbol *symbol, const int *keys, SymbolValue value);

/* By its name, else its other name; case does not count. NULL if there is none. */
DataSymbol *symbol_find(const SymbolFile *file, const char *name);
/* Reads the records of a symbol, or of the set that an alias stands for, and returns that. Check its fault. */
DataSymbol *symbol_load(SymbolFile *file, DataSymbol *symbol);
/* Such as SAM(ac,ac). */
const char *symbol_signature(Arena *arena, const DataSymbol *symbol);

static inline const int *symbol_keys(const DataSymbol *symbol, int record) {
    return symbol->dimensions ? symbol->keys.items + (size_t)record * (size_t)symbol->dimensions : &symbol->dimensions;
}

static inline const char *symbol_label(const SymbolFile *file, const DataSymbol *symbol, int record, int dimension) {
    return file->labels.items[symbol_keys(symbol, record)[dimension]];
}
/* GAMS orders every set as the file's list of labels does. This lets the labels of a set change places in that list,
 * so that they come in the order of its records. No other label moves. */
void symbol_file_order_as(SymbolFile *file, const DataSymbol *set);

#endif
