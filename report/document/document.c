/* Builds a document's sections, and words what all documents say of a SAM. */
#include "report/document/document.h"

#include <string.h>

Section *document_add_section(Document *document, const char *name, const char *title) {
    Section *section = NEW(document->arena, Section, 1);
    *section = (Section){.arena = document->arena, .name = name, .title = title};
    PUSH(document->arena, document->sections, section);
    return section;
}

void document_add_commands(Document *document, const char *name, Texts history, const char *last) {
    Buffer pipeline = buffer_new(document->arena);
    for (int i = 0; i < history.count + (last != NULL); i++)
        buffer_format(&pipeline, "%s%s", i ? " |\n" : "", i < history.count ? history.items[i] : last);
    if (pipeline.length)
        section_add_text(document_add_section(document, name, "To reproduce this"), TONE_CODE, pipeline.text);
}

void section_add(Section *section, Block block) {
    PUSH(section->arena, section->blocks, block);
}

void section_add_text(Section *section, Tone tone, const char *text) {
    section_add(section, (Block){.kind = BLOCK_TEXT, .tone = tone, .text = text});
}

void section_add_table(Section *section, const Table *table) {
    section_add(section, (Block){.kind = BLOCK_TABLE, .table = table});
}

Card *section_add_card(Section *section, const char *title) {
    Card *card = NEW(section->arena, Card, 1);
    card->title = title;
    section_add(section, (Block){.kind = BLOCK_CARD, .card = card});
    return card;
}

Chart *section_add_chart(Section *section, ChartKind kind, const char *title, const char *unit) {
    Chart *chart = NEW(section->arena, Chart, 1);
    *chart = (Chart){.kind = kind, .title = title, .unit = unit};
    section_add(section, (Block){.kind = BLOCK_CHART, .chart = chart});
    return chart;
}

void card_add_lines(Arena *arena, Card *card, const char *label, Texts lines) {
    Buffer text = buffer_new(arena);
    for (int i = 0; i < lines.count; i++)
        buffer_format(&text, "%s%s", i ? "\n" : "", lines.items[i]);
    if (lines.count)
        PUSH(arena, card->facts, (Fact){.label = label, .text = text.text});
}

static void drop_category(const char **labels, int count) {
    const char *dash = count ? strstr(labels[0], " - ") : NULL;
    size_t length = dash ? (size_t)(dash - labels[0]) + strlen(" - ") : 0;
    for (int i = 0; i < count; i++)
        if (strncmp(labels[i], labels[0], length) != 0)
            return;
    for (int i = 0; i < count; i++)
        labels[i] += length;
}

const char **account_labels(Arena *arena, const Sam *sam, Ints accounts) {
    const char **labels = NEW(arena, const char *, accounts.count);
    for (int i = 0; i < accounts.count; i++) {
        const Account *account = &sam->accounts.items[accounts.items[i]];
        labels[i] = account->description && *account->description ? account->description : account->name;
    }
    drop_category(labels, accounts.count);
    Names owners = {0};
    bool *shared = NEW(arena, bool, sam->accounts.count);
    for (int i = 0; i < accounts.count; i++) {
        int owner = names_get(&owners, labels[i]);
        if (owner < 0)
            names_put(arena, &owners, labels[i], accounts.items[i]);
        else if (owner != accounts.items[i])
            shared[owner] = shared[accounts.items[i]] = true;
    }
    for (int i = 0; i < accounts.count; i++)
        if (shared[accounts.items[i]])
            labels[i] = text_format(arena, "%s (%s)", labels[i], sam_name(sam, accounts.items[i]));
    return labels;
}

const char *money_unit(const Sam *sam) {
    return sam->units ? sam->units : "the SAM's units";
}
