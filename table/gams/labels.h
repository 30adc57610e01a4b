/* The labels of a GAMS data statement: a, 'a b', a.b, (a,b).c, a1*a9 and #set. */
#ifndef TABLE_GAMS_LABELS_H
#define TABLE_GAMS_LABELS_H

#include "table/gams/scanner.h"

enum { MOST_IMPLIED = 1000000, MOST_TUPLE_LABELS = MOST_DIMENSIONS + 1 /* a variable's have its attribute too */ };

typedef struct {
    int arity, count;
    Ints labels; /* `arity` for each */
} GamsTuples;

typedef struct {
    int wanted;        /* how many labels a tuple has, or 0 if that is not known */
    bool in_table;     /* where a slash ends nothing */
    bool in_heading;   /* where blanks part the tuples */
    bool dots_in_name; /* in a table of two dimensions a dot cannot join labels, so it is taken as part of one */
} GamsLabelRules;

/* Every tuple that the text here stands for. */
GamsTuples gams_tuples(GamsScanner *scanner, Arena *arena, GamsLabelRules rules);
/* Each of the first followed by each of the second. */
GamsTuples gams_product(GamsScanner *scanner, Arena *arena, GamsTuples first, GamsTuples second);

#endif
