/* Expands the dots, lists, ranges and set names among the labels of a GAMS data statement into tuples. */
#include "table/gams/labels.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { DEEPEST_LIST = 20, LONGEST_NUMBER = 9, LONGEST_LABEL_IN_RANGE = 63 };

typedef struct {
    GamsScanner *scanner;
    Arena *arena;
    GamsLabelRules rules;
    int depth;
} LabelReader;

/* A few characters can stand for any number of labels, so those past the first count toward a limit. */
static void count_implied(GamsScanner *scanner, double count) {
    if (count <= 1)
        return;
    if (scanner->implied + count > MOST_IMPLIED)
        scanner_fail(scanner, "the lists and ranges",
                     text_format(scanner->file->arena, "pass the limit of %d elements" ADVICE "; save the data as GDX",
                                 MOST_IMPLIED));
    scanner->implied += count;
}

static const char *read_label(LabelReader *reader) {
    GamsScanner *scanner = reader->scanner;
    const char *label = scan_quoted(scanner, reader->arena);
    if (label && *label == ' ')
        label += strspn(label, " ");
    if (label)
        return strchr(label, ' ') ? symbol_file_text(scanner->file, label, strlen(label)) : label;
    const char *marks = " ,;()*=./";
    if (reader->rules.in_table)
        marks = reader->rules.dots_in_name ? " ,;()*" : " ,;()*.";
    label = scan_until(scanner, reader->arena, marks);
    if (!*label)
        scanner_fail(scanner, *scanner->at ? text_format(reader->arena, "'%c'", *scanner->at) : "the line's end",
                     "stands where a label must" ADVICE "; correct it, or quote the label");
    if (*label == '\'' || *label == '"')
        scanner_fail(scanner, label, "opens a quote that its line does not close" ADVICE "; close it");
    if (text_matches("*%*%*", label))
        scanner_fail(scanner, label, "holds a %name% that this file does not $set" ADVICE "; write its value");
    return label;
}

static void add_label(LabelReader *reader, GamsTuples *tuples, const char *label) {
    int number = symbol_file_label(reader->scanner->file, label);
    PUSH(reader->arena, tuples->labels, number);
    tuples->count++;
}

/* The two ends differ in one run of digits, as in a01*a12, or in their last letter. */
static void add_range(LabelReader *reader, GamsTuples *tuples, const char *first, const char *last) {
    int start = 0;
    while (first[start] && strncasecmp(first + start, last + start, 1) == 0)
        start++;
    bool by_letter = gams_is_letter(first[start]) && gams_is_letter(last[start]) && !first[start + 1] &&
                     !last[start + 1] && (first[start] >= 'a') == (last[start] >= 'a');
    while (!by_letter && start && gams_is_digit(first[start - 1]))
        start--;
    int width = (int)strspn(first + start, "0123456789"), last_width = (int)strspn(last + start, "0123456789");
    bool by_number = width && width <= LONGEST_NUMBER && last_width && last_width <= LONGEST_NUMBER &&
                     strcasecmp(first + start + width, last + start + last_width) == 0;
    if ((!by_letter && !by_number) || strlen(first) > LONGEST_LABEL_IN_RANGE)
        scanner_fail(reader->scanner, text_format(reader->arena, "%s*%s", first, last),
                     "is no range" ADVICE "; write each label out, or quote it if it is one");
    long from = by_letter ? first[start] : strtol(first + start, NULL, 10);
    long to = by_letter ? last[start] : strtol(last + start, NULL, 10);
    count_implied(reader->scanner, (double)labs(to - from) + 1);
    for (long step = 0; step <= labs(to - from); step++) {
        long at = from < to ? from + step : from - step;
        add_label(reader, tuples,
                  by_letter ? text_format(reader->arena, "%.*s%c", start, first, (char)at)
                            : text_format(reader->arena, "%.*s%0*ld%s", start, first,
                                          width < last_width ? width : last_width, at, first + start + width));
    }
}

static GamsTuples members_of_set(LabelReader *reader) {
    GamsScanner *scanner = reader->scanner;
    const char *name = scan_name(scanner, reader->arena);
    DataSymbol *set = name ? symbol_find(scanner->file, name) : NULL;
    if (set)
        set = symbol_load(scanner->file, set);
    if (!set || set->kind != SYMBOL_SET || set->fault || set->warnings.count || !set->dimensions)
        scanner_fail(scanner, text_format(reader->arena, "#%s", name ? name : ""),
                     "names no set whose members are known here" ADVICE "; write each label out");
    count_implied(scanner, set->values.count);
    Ints labels = {.items = COPY(reader->arena, set->keys.items, set->keys.count),
                   .count = set->keys.count,
                   .capacity = set->keys.count};
    return (GamsTuples){.arity = set->dimensions, .count = set->values.count, .labels = labels};
}

static GamsTuples read_joined(LabelReader *reader, int wanted);

static GamsTuples read_list(LabelReader *reader) {
    GamsScanner *scanner = reader->scanner;
    if (++reader->depth > DEEPEST_LIST)
        scanner_fail(scanner, "the brackets", "are nested too deeply" ADVICE "; write each label out");
    const GamsLine *line = scanner->line;
    GamsTuples all = {0};
    do {
        scan_past_lines(scanner);
        GamsTuples part = read_joined(reader, 0);
        if (all.arity && part.arity != all.arity)
            scanner_fail(scanner, "the list", "has members with different numbers of labels" ADVICE "; correct it");
        all.arity = part.arity;
        all.count += part.count;
        for (int i = 0; i < part.labels.count; i++)
            PUSH(reader->arena, all.labels, part.labels.items[i]);
        if (scan_in_line(scanner) && !strchr(",)", *scanner->at))
            scan_explanation(scanner, ",)");
        scan_mark(scanner, ',');
    } while (!scan_mark(scanner, ')'));
    if (reader->rules.in_table && scanner->line != line)
        scanner_fail(scanner, "a list in a table", "must end on its own line" ADVICE "; join the lines");
    reader->depth--;
    return all;
}

static GamsTuples read_element(LabelReader *reader) {
    GamsScanner *scanner = reader->scanner;
    char first = *scanner->at;
    if (first == '(' || first == '#') {
        scanner->at++;
        return first == '(' ? read_list(reader) : members_of_set(reader);
    }
    GamsTuples tuples = {.arity = 1};
    const char *label = read_label(reader), *next = scanner->at + strspn(scanner->at, " ");
    if (*next != '*') {
        add_label(reader, &tuples, label);
        return tuples;
    }
    scanner->at = next + 1;
    scan_in_line(scanner);
    add_range(reader, &tuples, label, read_label(reader));
    return tuples;
}

/* Passes what joins another label to these: a dot, or under $onDelim a comma or blanks. A dot after blanks may instead
 * open a number. */
static bool pass_joint(LabelReader *reader, int arity, int wanted) {
    GamsScanner *scanner = reader->scanner;
    if (wanted && arity >= wanted)
        return false;
    const char *next = scanner->at + strspn(scanner->at, " ");
    bool is_apart = next > scanner->at;
    if (*next == '.' && (wanted || !is_apart || (!gams_is_digit(next[1]) && !reader->rules.in_heading)))
        scanner->at = next + 1;
    else if (wanted && scanner->line->delimited && (*next == ',' || (is_apart && *next)))
        scanner->at = *next == ',' ? next + 1 : next;
    else
        return false;
    if (reader->rules.in_table)
        scan_in_line(scanner);
    else
        scan_past_lines(scanner);
    return true;
}

static GamsTuples read_joined(LabelReader *reader, int wanted) {
    GamsTuples tuples = read_element(reader);
    while (pass_joint(reader, tuples.arity, wanted))
        tuples = gams_product(reader->scanner, reader->arena, tuples, read_element(reader));
    return tuples;
}

GamsTuples gams_product(GamsScanner *scanner, Arena *arena, GamsTuples first, GamsTuples second) {
    if (first.arity + second.arity > MOST_TUPLE_LABELS)
        scanner_fail(scanner, "a record", "has more labels than GAMS allows" ADVICE "; correct it");
    count_implied(scanner, (double)first.count * second.count);
    GamsTuples product = {.arity = first.arity + second.arity, .count = first.count * second.count};
    for (int i = 0; i < product.count; i++) {
        for (int k = 0; k < first.arity; k++)
            PUSH(arena, product.labels, first.labels.items[i / second.count * first.arity + k]);
        for (int k = 0; k < second.arity; k++)
            PUSH(arena, product.labels, second.labels.items[i % second.count * second.arity + k]);
    }
    return product;
}

GamsTuples gams_tuples(GamsScanner *scanner, Arena *arena, GamsLabelRules rules) {
    LabelReader reader = {.scanner = scanner, .arena = arena, .rules = rules};
    return read_joined(&reader, rules.wanted);
}
