/* What GAMS knows as it goes through the lines of a file, and the lines that it passes on to be read as statements. */
#ifndef TABLE_GAMS_COMPILER_H
#define TABLE_GAMS_COMPILER_H

#include "base/names.h"
#include "base/text.h"

/* What a second data statement does to a symbol: $offMulti, $onMulti or $onMultiR. */
typedef enum { REPEAT_REFUSED, REPEAT_MERGES, REPEAT_REPLACES } GamsRepeat;

typedef struct {
    const char *text; /* with comments and tabs as spaces, and %names% replaced */
    int number;
    bool delimited; /* under $onDelim */
    GamsRepeat repeat;
    const char *obstacle; /* a directive that keeps data here from being known, with the remedy; or NULL */
} GamsLine;

/* A directive such as $load, which sets or clears the symbols that it names. */
typedef struct {
    const char *names, *obstacle;
} GamsChange;

typedef struct {
    const char *value; /* NULL if it cannot be known here */
    char scope;        /* g for global, l for local, else 0 */
} GamsVariable;

/* An $ifThen that is open. */
typedef struct {
    bool active;       /* its lines are read */
    bool settled;      /* no later branch can be taken */
    const char *doubt; /* the obstacle, if GAMS may or may not read these lines */
} GamsBranch;

typedef struct {
    Arena *arena;
    const char *file;
    int line;

    char comment_mark;
    const char *line_end_mark, *opening_mark, *closing_mark;
    bool line_end_comments, inline_comments, comments_nest;
    int comment_depth;
    bool delimited;
    GamsRepeat repeat;

    VECTOR(GamsVariable) variables;
    Names variable_numbers;
    size_t substituted; /* bytes so far, for the limit */

    VECTOR(GamsBranch) branches;
    const char *block_start, *block_end; /* the directives around lines that are no GAMS, as $onText and $offText */
    int block_line;
    const char *label;       /* that a $goto looks for, or NULL */
    const char *label_doubt; /* the obstacle, if that $goto may not be taken */
    const char *line_doubt;  /* of the line that a $if governs */
    const char *lasting_doubt;
    bool skips_line, stopped;

    bool has_directive;
    VECTOR(GamsLine) lines; /* none is blank, but for an obstacle and the last */
    VECTOR(GamsChange) changes;
    Texts unfollowed; /* and hidden_data: as in a SymbolFile */
    const char *hidden_data;
} GamsCompiler;

static inline bool gams_is_letter(char character) {
    return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
}

static inline bool gams_is_digit(char character) {
    return character >= '0' && character <= '9';
}

/* The length of the name that starts here, or 0. */
static inline size_t gams_name_length(const char *at) {
    size_t length = 0;
    while (gams_is_letter(at[length]) || (length && (gams_is_digit(at[length]) || at[length] == '_')))
        length++;
    return length;
}

#endif
