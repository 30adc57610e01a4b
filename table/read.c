/* Telling a file's format from its content, and handing it to that format's reader. */
#include "table/read.h"

#include <string.h>
#include <strings.h>

#include "base/encoding.h"
#include "base/label.h"
#include "table/csv.h"
#include "table/gams.h"
#include "table/numbers.h"
#include "table/workbook/workbook.h"

static bool starts_with(File file, const char *mark, size_t length) {
    return file.length >= length && memcmp(file.bytes, mark, length) == 0;
}

bool file_is_table(Arena *arena, File *file) {
    if (file_is_workbook(*file))
        return true;
    *file = file_decode(arena, *file, NULL);
    for (const char *line = file->bytes; *(line += strspn(line, " \t\r\n")); line += strcspn(line, "\r\n")) {
        char first_mark = line[strcspn(line, ":{,;\t#\r\n")];
        if (first_mark && strchr(":{,;\t", first_mark))
            return first_mark != ':' && first_mark != '{';
    }
    return false;
}

static Grids sheets_of(Arena *arena, File file, GridSettings settings) {
    if (file_is_workbook(file))
        return workbook_grids(arena, file, settings);
    for (size_t at = 0; at < 40 && at + 7 < file.length; at++)
        if (memcmp(file.bytes + at, "GAMSGDX", 7) == 0)
            fail(STATUS_BAD_INPUT, "%s is a GDX file; export the SAM with: gdxdump FILE symb=SAM format=csv",
                 file.name);
    if (starts_with(file, "\4\0\0\0", 4) || text_matches("*.har", label_key(arena, file.name)))
        fail(STATUS_BAD_INPUT, "%s is a HAR file; export the SAM's header to CSV with ViewHAR or har2csv", file.name);
    File text = file_decode(arena, file, settings.encoding);
    Grid *grid = gams_grid(arena, text);
    Grids grids = {0};
    PUSH(arena, grids, grid ? grid : csv_grid(arena, text));
    return grids;
}

Grids grids_read(Arena *arena, File file, GridSettings settings) {
    Grids all = sheets_of(arena, file, settings), chosen = {0};
    Texts names = {0};
    for (int i = 0; i < all.count; i++) {
        const char *name = all.items[i]->sheet;
        PUSH(arena, names, name ? name : "none, as it is a text file");
        if (!settings.sheet || (name && strcasecmp(name, settings.sheet) == 0)) {
            grid_finish(all.items[i]);
            grid_read_numbers(all.items[i], settings.decimal);
            PUSH(arena, chosen, all.items[i]);
        }
    }
    if (!chosen.count)
        fail(STATUS_BAD_INPUT, "%s has no sheet %s; its sheets are %s", file.name,
             settings.sheet ? settings.sheet : "at all", text_list(arena, names.items, names.count, 20));
    return chosen;
}
