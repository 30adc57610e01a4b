/* Sets out a document's words, cards and tables in 80 columns. A wide table is cut into panels. */
#include "report/document/text.h"

#include <string.h>

#include "report/document/worded.h"

enum { GAP = 2, LEAST_LABEL = 20, MOST_LABEL = 34, MOST_HEADING = 15 };

static int width_of(const char *text) {
    return text_width(text, strlen(text));
}

static int smaller(int a, int b) {
    return a < b ? a : b;
}

static int larger(int a, int b) {
    return a > b ? a : b;
}

/* Takes from the text what fits the width: up to a space or hyphen where there is one. */
static const char *take_line(Arena *arena, const char **text, int width) {
    const char *start = *text;
    size_t end = 0, pause = 0;
    for (; start[end] && start[end] != '\n' && text_width(start, end + 1) <= width; end++)
        if (start[end] == '-' || start[end] == ' ')
            pause = end + (start[end] == '-');
    if (start[end] && start[end] != ' ' && start[end] != '\n' && pause)
        end = pause;
    *text = start + end + (start[end] == ' ' || start[end] == '\n');
    return text_slice(arena, start, end);
}

static void end_line(Buffer *out) {
    while (out->length && out->text[out->length - 1] == ' ')
        out->length--;
    buffer_char(out, '\n');
}

typedef struct {
    const Table *table;
    const int *widths; /* by column, with the gap before it */
    int label_width, first, end;
} Panel;

/* A label and a text for each column, each wrapped within its field over as many lines as it takes. */
static void put_fields(Buffer *out, const Panel *panel, const char *label, const char **texts) {
    for (bool more = true; more;) {
        const char *part = take_line(out->arena, &label, panel->label_width);
        buffer_format(out, "%s%*s", part, panel->label_width - width_of(part), "");
        more = *label != '\0';
        for (int k = panel->first; k < panel->end; k++) {
            part = take_line(out->arena, &texts[k], panel->widths[k] - GAP);
            int spare = panel->widths[k] - width_of(part);
            int before = panel->table->columns.items[k].words ? GAP : spare;
            buffer_format(out, "%*s%s%*s", before, "", part, spare - before, "");
            more = more || *texts[k];
        }
        end_line(out);
    }
}

static void put_panel(Buffer *out, const Panel *panel, const char **texts) {
    const Table *table = panel->table;
    for (int k = panel->first; k < panel->end; k++) {
        const Column *column = &table->columns.items[k];
        texts[k] = text_format(out->arena, "%s\n%s", column->heading, column->subheading ? column->subheading : "");
    }
    put_fields(out, panel, "", texts);
    for (int i = 0; i < table->rows.count; i++) {
        for (int k = panel->first; k < panel->end; k++)
            texts[k] = table_entry_text(table, i, k);
        put_fields(out, panel, table->rows.items[i].label, texts);
    }
}

static int longest_word(const char *text) {
    int longest = 0;
    while (text && *text) {
        size_t length = strcspn(text, " ");
        longest = larger(longest, text_width(text, length));
        text += length + (text[length] != '\0');
    }
    return longest;
}

/* Wide enough for its entries, and within reason for its heading: whole if there is room, else word by word. */
static int column_width(const Table *table, int k, bool roomy) {
    const Column *column = &table->columns.items[k];
    int (*measure)(const char *) = roomy ? width_of : longest_word;
    int heading = larger(measure(column->heading), column->subheading ? measure(column->subheading) : 0);
    heading = larger(heading, smaller(width_of(column->heading) / 2 + 1, MOST_HEADING * 2 / 3));
    int entries = column->words ? smaller(table_widest(table, k), table_room_for_words(table)) : table_widest(table, k);
    return GAP + larger(larger(entries, 1), smaller(heading, MOST_HEADING));
}

static int measure_columns(const Table *table, int *widths, bool roomy) {
    int sum = 0;
    for (int k = 0; k < table->columns.count; k++)
        sum += widths[k] = column_width(table, k, roomy);
    return sum;
}

static void put_table(Buffer *out, const Table *table) {
    Arena *arena = out->arena;
    if (table->title && table->unit)
        buffer_wrapped(out, text_format(arena, "%s (%s)", table->title, table->unit), 0, 0);
    else if (table->title || table->unit)
        buffer_wrapped(out, table->title ? table->title : unit_caption(arena, NULL, table->unit), 0, 0);
    int *widths = NEW(arena, int, table->columns.count), labels = larger(table_widest(table, -1), 1);
    int spare = TEXT_COLUMNS - measure_columns(table, widths, true);
    if (spare < smaller(labels, MOST_LABEL))
        spare = TEXT_COLUMNS - measure_columns(table, widths, false);
    Panel panel = {.table = table, .widths = widths};
    panel.label_width = smaller(labels, spare >= smaller(labels, LEAST_LABEL) ? spare : MOST_LABEL);
    Ints ends = table_panels(table, widths, TEXT_COLUMNS - panel.label_width);
    const char **texts = NEW(arena, const char *, table->columns.count);
    for (int p = 0; p < ends.count; p++) {
        panel.first = panel.end;
        panel.end = ends.items[p];
        buffer_text(out, p ? "\n" : "");
        put_panel(out, &panel, texts);
    }
}

static void put_indented(Buffer *out, const char *text, int first_indent, int indent) {
    buffer_format(out, "%*s", first_indent, "");
    buffer_wrapped(out, text, first_indent, indent);
}

static void put_figures(Buffer *out, const Card *card) {
    int numbers = 0;
    const char **texts = NEW(out->arena, const char *, card->figures.count);
    for (int i = 0; i < card->figures.count; i++) {
        texts[i] = format_number(out->arena, card->figures.items[i].format, card->figures.items[i].value);
        numbers = larger(numbers, width_of(texts[i]));
    }
    int labels = 2 + numbers + GAP;
    for (int i = 0; i < card->figures.count; i++) {
        buffer_format(out, "%*s%*s", labels - GAP, texts[i], GAP, "");
        KeyFigure figure = card->figures.items[i];
        const char *range = figure.range.is_known ? format_range(out->arena, figure.format, figure.range) : NULL;
        buffer_wrapped(out, range ? text_format(out->arena, "%s (range %s)", figure.label, range) : figure.label,
                       labels, labels);
    }
}

static void put_fact(Buffer *out, Fact fact) {
    Texts lines = text_split(out->arena, fact.text, '\n');
    if (lines.count == 1 && width_of(fact.label) <= MOST_LABEL) {
        put_indented(out, text_format(out->arena, "%s: %s", fact.label, fact.text), 2, 4);
        return;
    }
    put_indented(out, text_format(out->arena, "%s:", fact.label), 2, 4);
    for (int i = 0; i < lines.count; i++)
        put_indented(out, lines.items[i], 4, 6);
}

static void put_card(Buffer *out, const Card *card) {
    if (card->title)
        buffer_wrapped(out, card->title, 0, 0);
    for (int i = 0; i < card->warnings.count; i++)
        put_indented(out, card->warnings.items[i], 2, 4);
    for (int i = 0; i < card->sentences.count; i++)
        put_indented(out, card->sentences.items[i], 2, 2);
    put_figures(out, card);
    for (int i = 0; i < card->remarks.count; i++)
        put_indented(out, card->remarks.items[i], 2, 2);
    for (int i = 0; i < card->facts.count; i++)
        put_fact(out, card->facts.items[i]);
}

/* Long lines go on after a backslash, as a shell takes them, and are not broken within single quotes. */
static void put_code(Buffer *out, const char *code) {
    bool quoted = false;
    for (int column = 0; *code; code++) {
        bool starts_word = column > 0 && code[-1] == ' ' && code[0] != '|';
        bool starts_character = ((unsigned char)*code & 0xC0) != 0x80;
        size_t word = *code == '\'' ? strcspn(code + 1, "'") + 2 : strcspn(code, " \n");
        bool too_long = starts_word ? column + (int)word > TEXT_COLUMNS - 2 : column >= TEXT_COLUMNS - 1;
        if (too_long && !quoted && starts_character && *code != '\n' && code[-1] != '\\') {
            buffer_text(out, "\\\n");
            column = 0;
        }
        if (*code == '\'' && (quoted || column == 0 || code[-1] != '\\'))
            quoted = !quoted;
        buffer_char(out, *code);
        column = *code == '\n' ? 0 : column + starts_character;
    }
    buffer_char(out, '\n');
}

static void put_heading(Buffer *out, const char *title, char rule) {
    buffer_wrapped(out, title, 0, 0);
    for (int i = smaller(width_of(title), TEXT_COLUMNS); i > 0; i--)
        buffer_char(out, rule);
    buffer_char(out, '\n');
}

static void put_section(Buffer *out, const Section *section) {
    const char *title = section->title;
    for (int b = 0; b < section->blocks.count; b++) {
        const Block *block = &section->blocks.items[b];
        if (block->detail || (block->kind != BLOCK_TEXT && block->kind != BLOCK_CARD && block->kind != BLOCK_TABLE))
            continue;
        buffer_char(out, '\n');
        if (title)
            put_heading(out, title, '-');
        title = NULL;
        if (block->kind == BLOCK_TEXT && block->tone == TONE_CODE)
            put_code(out, block->text);
        else if (block->kind == BLOCK_TEXT)
            buffer_wrapped(out, block->text, 0, 0);
        else if (block->kind == BLOCK_CARD)
            put_card(out, block->card);
        else
            put_table(out, block->table);
    }
}

void document_text(Buffer *out, const Document *document) {
    document = document_worded(document);
    put_heading(out, document->title, '=');
    buffer_wrapped(out, document->subtitle, 0, 0);
    for (int s = 0; s < document->sections.count; s++)
        put_section(out, document->sections.items[s]);
}
