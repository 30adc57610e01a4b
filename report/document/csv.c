/* Lists the numbers of a document's tables, one to a line. */
#include "report/document/csv.h"

#include <math.h>

#include "base/number.h"
#include "report/document/worded.h"
#include "table/csv.h"

static void put_row(Buffer *out, const Table *table, const Row *row) {
    for (int k = 0; k < table->columns.count; k++) {
        const Column *column = &table->columns.items[k];
        if (row->entries[k].text || !isfinite(row->entries[k].value))
            continue;
        const char *heading = column->heading;
        if (column->subheading)
            heading = text_format(out->arena, "%s, %s", heading, column->subheading);
        const char *fields[] = {table->name, row->key ? row->key : row->label, heading};
        for (int i = 0; i < COUNT_OF(fields); i++) {
            buffer_csv_field(out, fields[i]);
            buffer_char(out, ',');
        }
        buffer_number(out, row->entries[k].value);
        buffer_char(out, '\n');
    }
}

void document_csv(Buffer *out, const Document *document) {
    document = document_worded(document);
    buffer_text(out, "table,row,column,value\n");
    for (int s = 0; s < document->sections.count; s++)
        for (int b = 0; b < document->sections.items[s]->blocks.count; b++) {
            const Block *block = &document->sections.items[s]->blocks.items[b];
            for (int i = 0; block->kind == BLOCK_TABLE && block->table->name && i < block->table->rows.count; i++)
                put_row(out, block->table, &block->table->rows.items[i]);
        }
}
