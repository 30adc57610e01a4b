/* Picks a symbol's records by the members of some dimensions, and says which members there are. */
#include "table/symbols/slice.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/label.h"

/* Of a dimension that is likely to be fixed, and of one that is likely to hold the accounts. */
enum { MEMBERS_SHOWN = 200, ACCOUNTS_SHOWN = 8 };

static int compare_ints(const void *first, const void *second) {
    return *(const int *)first - *(const int *)second;
}

/* The labels that the slice's records have in a dimension, in the file's order. */
static Ints members_of(const SymbolSlice *slice, int dimension) {
    Arena *arena = slice->file->arena, *scratch = arena_new(arena);
    Names seen = {0};
    Ints members = {0};
    for (int i = 0, previous = -1; i < slice->records.count; i++) {
        int label = symbol_keys(slice->symbol, slice->records.items[i])[dimension];
        if (label != previous && names_get(&seen, slice->file->labels.items[label]) != label) {
            names_put(scratch, &seen, slice->file->labels.items[label], label);
            PUSH(arena, members, label);
        }
        previous = label;
    }
    arena_free(scratch);
    if (members.count)
        qsort(members.items, (size_t)members.count, sizeof *members.items, compare_ints);
    return members;
}

static Texts member_names(const SymbolSlice *slice, Ints members) {
    Texts names = {0};
    for (int i = 0; i < members.count; i++)
        PUSH(slice->file->arena, names, slice->file->labels.items[members.items[i]]);
    return names;
}

static const char *member_list(const SymbolSlice *slice, Ints members, int most) {
    Texts names = member_names(slice, members);
    return names.count ? text_list(slice->file->arena, names.items, names.count, most) : "none";
}

/* How many dimensions run over the set, and the last of them. */
static int dimensions_over(const DataSymbol *symbol, const char *set, int *dimension) {
    int count = 0;
    for (int d = 0; d < symbol->dimensions; d++)
        if (symbol->domain[d] && strcasecmp(symbol->domain[d], set) == 0) {
            *dimension = d;
            count++;
        }
    return count;
}

/* As a condition names it: its set's name if that tells it from the others, else its number. */
static const char *dimension_name(const SymbolSlice *slice, int dimension) {
    const char *set = slice->symbol->domain[dimension];
    int found;
    if (set && dimensions_over(slice->symbol, set, &found) == 1)
        return set;
    return text_format(slice->file->arena, "%d", dimension + 1);
}

static const char *place_of(const SymbolSlice *slice) {
    Arena *arena = slice->file->arena;
    return text_format(arena, "%s: %s", slice->file->name, symbol_signature(arena, slice->symbol));
}

static void fix(SymbolSlice *slice, int dimension, int label) {
    Arena *arena = slice->file->arena;
    int kept = 0;
    for (int i = 0; i < slice->records.count; i++)
        if (symbol_keys(slice->symbol, slice->records.items[i])[dimension] == label)
            slice->records.items[kept++] = slice->records.items[i];
    slice->records.count = kept;
    kept = 0;
    for (int i = 0; i < slice->open.count; i++)
        if (slice->open.items[i] != dimension)
            slice->open.items[kept++] = slice->open.items[i];
    slice->open.count = kept;
    PUSH(arena, slice->fixed,
         text_format(arena, "%s=%s", dimension_name(slice, dimension), slice->file->labels.items[label]));
}

/* The open dimension that a name or number stands for; else -1, with the slice's fault set. */
static int open_dimension(SymbolSlice *slice, const char *name) {
    Arena *arena = slice->file->arena;
    char *end;
    long number = strtol(name, &end, 10);
    int dimension = -1, count = dimensions_over(slice->symbol, name, &dimension);
    if (!count && !*end && number >= 1 && number <= slice->symbol->dimensions)
        dimension = (int)number - 1;
    if (count > 1) {
        slice->fault =
            text_format(arena,
                        CODE("unknown-slice")
                            PLACE("%s") " runs over %s more than once" ADVICE
                                        "; give the dimension's number, as in " SETTING_WITH("where", "%d=MEMBER"),
                        place_of(slice), name, dimension + 1);
        return -1;
    }
    for (int i = 0; i < slice->open.count; i++)
        if (slice->open.items[i] == dimension)
            return dimension;
    slice->misses = dimension < 0;
    if (slice->misses)
        slice->fault = text_format(arena,
                                   CODE("unknown-slice")
                                       PLACE("%s") " has no dimension %s" ADVICE
                                                   "; give " SETTING("where") " a set's name or a number from 1 to %d",
                                   place_of(slice), name, slice->symbol->dimensions);
    else
        slice->fault = text_format(
            arena,
            CODE("setting-twice") PLACE("%s") ": " SETTING("where") " gives dimension %s twice" ADVICE "; keep one",
            place_of(slice), name);
    return -1;
}

/* The member's label, or -1. */
static int member_named(const SymbolSlice *slice, Ints members, const char *name) {
    Texts names = member_names(slice, members);
    int position = label_position(names.items, names.count, name);
    return position >= 0 ? members.items[position] : -1;
}

static void apply_condition(SymbolSlice *slice, const char *condition) {
    Arena *arena = slice->file->arena;
    const char *equals = strchr(condition, '=');
    if (!equals)
        fail(STATUS_BAD_INPUT,
             CODE("bad-setting") SETTING("where") " cannot be %s" ADVICE
                                                  "; give a set and a member, as in " SETTING_WITH("where", "r=north"),
             condition);
    const char *name = text_slice(arena, condition, (size_t)(equals - condition));
    int dimension = open_dimension(slice, name);
    if (dimension < 0)
        return;
    Ints members = members_of(slice, dimension);
    int label = member_named(slice, members, equals + 1);
    if (label >= 0)
        fix(slice, dimension, label);
    else
        slice->fault = text_format(
            arena, CODE("unknown-slice") PLACE("%s") " has no record where %s" ADVICE "; the members of %s are %s",
            place_of(slice), condition, name, member_list(slice, members, MEMBERS_SHOWN));
}

SymbolSlice symbol_slice(const SymbolFile *file, const DataSymbol *symbol, Texts where) {
    SymbolSlice slice = {.file = file, .symbol = symbol};
    for (int record = 0; record < symbol->values.count; record++)
        PUSH(file->arena, slice.records, record);
    for (int d = 0; d < symbol->dimensions; d++)
        PUSH(file->arena, slice.open, d);
    for (int i = 0; i < where.count && !slice.fault; i++)
        apply_condition(&slice, where.items[i]);
    return slice;
}

void slice_fix_lone_members(SymbolSlice *slice, int wanted) {
    int dimensions[MOST_DIMENSIONS], labels[MOST_DIMENSIONS], lone = 0;
    for (int i = 0; slice->open.count > wanted && i < slice->open.count; i++) {
        Ints members = members_of(slice, slice->open.items[i]);
        if (members.count == 1) {
            dimensions[lone] = slice->open.items[i];
            labels[lone++] = members.items[0];
        }
    }
    if (slice->open.count - lone != wanted)
        return;
    for (int i = 0; i < lone; i++)
        fix(slice, dimensions[i], labels[i]);
}

/* All but the two open dimensions with the most members, as accounts outnumber regions and years. */
static bool likely_fixed(const SymbolSlice *slice, const Ints *members, int i) {
    int smaller = 0;
    for (int k = 0; k < slice->open.count; k++)
        smaller += members[k].count < members[i].count || (members[k].count == members[i].count && k < i);
    return smaller < slice->open.count - 2;
}

static void append_example(Buffer *out, const SymbolSlice *slice, const Ints *members) {
    for (int i = 0; i < slice->open.count; i++) {
        if (!members[i].count || !likely_fixed(slice, members, i))
            continue;
        const char *condition = text_format(out->arena, "%s=%s", dimension_name(slice, slice->open.items[i]),
                                            slice->file->labels.items[members[i].items[0]]);
        buffer_format(out, " " REMEDY_WITH("where", "%s"), condition);
    }
}

const char *slice_advice(const SymbolSlice *slice) {
    Buffer out = buffer_new(slice->file->arena);
    Ints members[MOST_DIMENSIONS] = {0};
    for (int i = 0; i < slice->open.count; i++)
        members[i] = members_of(slice, slice->open.items[i]);
    buffer_format(&out,
                  CODE("several-slices") PLACE("%s") " needs slicing to two dimensions" ADVICE
                                                     ", as with " REMEDY_WITH("symbol", "%s"),
                  place_of(slice), slice->symbol->name);
    for (int i = 0; i < slice->fixed.count; i++)
        buffer_format(&out, " " REMEDY_WITH("where", "%s"), slice->fixed.items[i]);
    append_example(&out, slice, members);
    for (int i = 0; i < slice->open.count; i++)
        buffer_format(&out, "\n  dimension %s has %s", dimension_name(slice, slice->open.items[i]),
                      member_list(slice, members[i], likely_fixed(slice, members, i) ? MEMBERS_SHOWN : ACCOUNTS_SHOWN));
    return out.text;
}
