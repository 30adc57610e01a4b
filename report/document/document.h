/* What a report says, apart from its form. The text, the page and the workbook each set out a Document. */
#ifndef REPORT_DOCUMENT_DOCUMENT_H
#define REPORT_DOCUMENT_DOCUMENT_H

#include "report/document/chart.h"
#include "report/document/table.h"
#include "sam/sam.h"

typedef enum { TONE_PLAIN, TONE_NOTE, TONE_WARNING, TONE_CODE } Tone;

typedef struct {
    const char *label, *text; /* the text may have several lines */
    Tone tone;
} Fact;

typedef struct {
    const char *label;
    double value;
    Format format;
    FigureRange range;
} KeyFigure;

/* One thing in brief, such as a scenario or a finding. Its parts come in this order, and any may be missing. */
typedef struct {
    const char *title;
    bool coloured; /* then `colour` is that of its series in the charts */
    int colour;
    Texts warnings, sentences;
    VECTOR(KeyFigure) figures;
    Texts remarks; /* sentences on the figures */
    VECTOR(Fact) facts;
} Card;

/* Payments among a few groups, for a diagram. */
typedef struct {
    Texts names;
    const double *amounts; /* [receiver * count + payer] */
    Format format;
} Flows;

/* A SAM as a picture. */
typedef struct {
    const Sam *sam;
    Cells suspects, doubts; /* to be marked strongly, and lightly */
} Matrix;

typedef enum { BLOCK_TEXT, BLOCK_CARD, BLOCK_TABLE, BLOCK_CHART, BLOCK_FLOWS, BLOCK_MATRIX } BlockKind;

/* Text has no charts, and only the page has flows and matrices, so what they show must be in a table too. */
typedef struct {
    BlockKind kind;
    bool detail; /* left out of the text */
    Tone tone;   /* of text */
    union {
        const char *text;
        const Card *card;
        const Table *table;
        const Chart *chart;
        const Flows *flows;
        const Matrix *matrix;
    };
} Block;

typedef struct {
    Arena *arena;
    const char *name;  /* of its sheet; sections that follow each other may share one */
    const char *title; /* or NULL */
    VECTOR(Block) blocks;
} Section;

typedef struct {
    Arena *arena;
    const char *title, *subtitle;
    VECTOR(Section *) sections;
} Document;

Section *document_add_section(Document *document, const char *name, const char *title);
/* The pipeline that made the SAM, then the last command, which may be NULL. */
void document_add_commands(Document *document, const char *name, Texts history, const char *last);
void section_add(Section *section, Block block);
void section_add_text(Section *section, Tone tone, const char *text);
void section_add_table(Section *section, const Table *table);
/* These return an empty one, to be filled. */
Card *section_add_card(Section *section, const char *title);
Chart *section_add_chart(Section *section, ChartKind kind, const char *title, const char *unit);

/* Adds nothing if there are no lines. */
void card_add_lines(Arena *arena, Card *card, const char *label, Texts lines);

/* Labels for accounts: their descriptions where they have them, less a category that all begin with, as in
 * "Activities - Maize", and with the name where two would be alike. */
const char **account_labels(Arena *arena, const Sam *sam, Ints accounts);
/* What amounts of money are in. */
const char *money_unit(const Sam *sam);

#endif
