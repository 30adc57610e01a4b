/* Takes the assignments that only state a number, and finds the symbols that other statements change, within loops and
 * conditions too. */
#include "table/gams/assignments.h"

#include <string.h>
#include <strings.h>

#include "base/number.h"

/* Within a pair of brackets, or outside them all. Commas part it into clauses. */
typedef struct {
    const char *subject; /* the first name of the clause, or NULL before it */
    bool compares;       /* an equals sign here is a comparison: in a condition, or after an assignment's own */
    bool holds_statements;
} Level;

static void warn_of_change(GamsScanner *scanner, const char *name) {
    SymbolFile *file = scanner->file;
    DataSymbol *symbol = name ? symbol_find(file, name) : NULL;
    if (symbol && !symbol->warnings.count)
        PUSH(file->arena, symbol->warnings,
             text_format(file->arena,
                         CODE("gams-not-run") PLACE("%s:%d") ": %s is assigned to here, and assignments are not run, "
                                                             "so its values are those of its data statement" ADVICE
                                                             "; for the final ones, have GAMS write it to GDX",
                         file->name, scanner->line->number, symbol->name));
}

static bool is_control(const char *name) {
    static const char *const controls[] = {"loop", "if", "while", "for", "repeat", "else", "elseif", "do", "then"};
    for (int i = 0; i < COUNT_OF(controls); i++)
        if (strcasecmp(name, controls[i]) == 0)
            return true;
    return false;
}

/* execute_load and `option clear` change the symbols that they name. */
static bool changes_all_it_names(const char *subject) {
    return subject && (strncasecmp(subject, "execute_load", strlen("execute_load")) == 0 ||
                       strcasecmp(subject, "clear") == 0 || strcasecmp(subject, "kill") == 0);
}

void gams_pass_statement(GamsScanner *scanner) {
    Arena *scratch = arena_new(scanner->file->arena);
    VECTOR(Level) outer = {0};
    Level level = {.holds_statements = true};
    bool after_control = false, loads = false;
    for (bool is_first = true; scan_past_lines(scanner) && !scan_mark(scanner, ';'); is_first = false) {
        if (!is_first && !outer.count && scanner_at_statement(scanner))
            break;
        const char *name = scan_name(scanner, scratch);
        if (name) {
            after_control = is_control(name);
            if (after_control || strncasecmp(name, "option", strlen("option")) == 0)
                level.subject = NULL;
            else if (!level.subject)
                level.subject = name;
            loads = loads || changes_all_it_names(level.subject);
            warn_of_change(scanner, loads ? name : NULL);
            continue;
        }
        char mark = *scanner->at;
        scan_past_token(scanner);
        if (strchr("([{", mark)) {
            scanner->brackets++;
            PUSH(scratch, outer, level);
            level = (Level){.compares = true, .holds_statements = after_control};
        } else if (strchr(")]}", mark) && scanner->brackets) {
            scanner->brackets--;
            if (outer.count)
                level = outer.items[--outer.count];
        } else if (mark == ',' && level.holds_statements) {
            level = (Level){.holds_statements = true};
        } else if (mark == '=' && !level.compares) {
            warn_of_change(scanner, level.subject);
            level.compares = true;
        }
        after_control = false;
    }
    arena_free(scratch);
}

/* Reads ('row','column') = 12; into its labels and number. */
static bool scan_stated_number(GamsScanner *scanner, Arena *scratch, int dimensions, const char **labels,
                               double *number) {
    char closing = scan_opening(scanner);
    for (int d = 0; d < dimensions; d++) {
        if (!closing || (d && !scan_mark(scanner, ',')) || !scan_past_lines(scanner))
            return false;
        labels[d] = scan_quoted(scanner, scratch);
        if (!labels[d] || !*labels[d])
            return false;
    }
    return scan_mark(scanner, closing) && scan_mark(scanner, '=') && scan_past_lines(scanner) &&
           number_parse(scan_until(scanner, scratch, " ;"), number) && scan_mark(scanner, ';');
}

DataSymbol *gams_take_assignment(GamsScanner *scanner) {
    static const char ORIGIN[] = "assignments from line ";
    SymbolFile *file = scanner->file;
    Arena *scratch = arena_new(file->arena);
    GamsScanner ahead = *scanner;
    ahead.obstacle = ahead.line->obstacle;
    const char *name = scan_name(&ahead, scratch), *labels[MOST_DIMENSIONS];
    DataSymbol *symbol = name ? symbol_find(file, name) : NULL;
    double number;
    bool is_data = symbol && symbol->kind == SYMBOL_PARAMETER && symbol->dimensions >= 2 && !symbol->warnings.count &&
                   (!symbol->origin || text_starts_with(symbol->origin, ORIGIN)) && !scanner->brackets &&
                   scan_stated_number(&ahead, scratch, symbol->dimensions, labels, &number) && !ahead.obstacle;
    if (is_data) {
        int keys[MOST_DIMENSIONS];
        for (int d = 0; d < symbol->dimensions; d++)
            keys[d] = symbol_file_label(file, labels[d]);
        symbol_add_record(file, symbol, keys, (SymbolValue){.number = number});
        if (!symbol->origin)
            symbol->origin = text_format(file->arena, "%s%d", ORIGIN, scanner->line->number);
        *scanner = ahead;
    }
    arena_free(scratch);
    return is_data ? symbol : NULL;
}
