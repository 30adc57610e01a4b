/* Copies each part of a document, and words its texts. */
#include "report/document/worded.h"

#include "base/message.h"

/* Gives a vector its own items, which may then be changed. */
#define OWN_ITEMS(arena, vector) ((vector).items = COPY(arena, (vector).items, (vector).count))

static void word(Arena *arena, const char **text) {
    *text = worded(arena, *text);
}

static const char **worded_texts(Arena *arena, const char **texts, int count) {
    const char **copies = texts ? COPY(arena, texts, count) : NULL;
    for (int i = 0; copies && i < count; i++)
        word(arena, &copies[i]);
    return copies;
}

static const Card *worded_card(Arena *arena, const Card *marked) {
    Card *card = COPY(arena, marked, 1);
    word(arena, &card->title);
    card->warnings.items = worded_texts(arena, card->warnings.items, card->warnings.count);
    card->sentences.items = worded_texts(arena, card->sentences.items, card->sentences.count);
    card->remarks.items = worded_texts(arena, card->remarks.items, card->remarks.count);
    OWN_ITEMS(arena, card->figures);
    for (int i = 0; i < card->figures.count; i++)
        word(arena, &card->figures.items[i].label);
    OWN_ITEMS(arena, card->facts);
    for (int i = 0; i < card->facts.count; i++) {
        word(arena, &card->facts.items[i].label);
        word(arena, &card->facts.items[i].text);
    }
    return card;
}

static const Table *worded_table(Arena *arena, const Table *marked) {
    Table *table = COPY(arena, marked, 1);
    word(arena, &table->title);
    word(arena, &table->unit);
    OWN_ITEMS(arena, table->columns);
    for (int k = 0; k < table->columns.count; k++) {
        word(arena, &table->columns.items[k].heading);
        word(arena, &table->columns.items[k].subheading);
    }
    OWN_ITEMS(arena, table->rows);
    for (int i = 0; i < table->rows.count; i++) {
        Row *row = &table->rows.items[i];
        word(arena, &row->label);
        row->entries = COPY(arena, row->entries, table->columns.count);
        for (int k = 0; k < table->columns.count; k++)
            word(arena, &row->entries[k].text);
    }
    return table;
}

static const Chart *worded_chart(Arena *arena, const Chart *marked) {
    Chart *chart = COPY(arena, marked, 1);
    word(arena, &chart->title);
    word(arena, &chart->unit);
    word(arena, &chart->note);
    word(arena, &chart->axis);
    chart->labels = worded_texts(arena, chart->labels, chart->points);
    OWN_ITEMS(arena, chart->series);
    for (int s = 0; s < chart->series.count; s++)
        word(arena, &chart->series.items[s].name);
    return chart;
}

/* Flows and matrices show only the names of accounts and their groups. */
static void word_block(Arena *arena, Block *block) {
    if (block->kind == BLOCK_TEXT)
        word(arena, &block->text);
    else if (block->kind == BLOCK_CARD)
        block->card = worded_card(arena, block->card);
    else if (block->kind == BLOCK_TABLE)
        block->table = worded_table(arena, block->table);
    else if (block->kind == BLOCK_CHART)
        block->chart = worded_chart(arena, block->chart);
}

const Document *document_worded(const Document *document) {
    Arena *arena = document->arena;
    Document *copy = COPY(arena, document, 1);
    word(arena, &copy->title);
    word(arena, &copy->subtitle);
    copy->sections.items = NEW(arena, Section *, document->sections.count);
    for (int s = 0; s < copy->sections.count; s++) {
        Section *section = copy->sections.items[s] = COPY(arena, document->sections.items[s], 1);
        word(arena, &section->title);
        OWN_ITEMS(arena, section->blocks);
        for (int b = 0; b < section->blocks.count; b++)
            word_block(arena, &section->blocks.items[b]);
    }
    return copy;
}
