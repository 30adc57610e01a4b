/* Finding the parts of an xlsx or xlsm file: the workbook, its shared text and its sheets. */
#include "table/workbook/xlsx.h"

#include <string.h>

#include "base/names.h"
#include "table/workbook/xlsx_cells.h"
#include "table/workbook/xlsx_styles.h"

typedef struct {
    Book *book;
    const char *folder; /* of the part whose relationships are being read: empty, or ending in a slash */
    const char *workbook_part, *strings_part, *styles_part;
    Texts targets;
    Names target_numbers; /* by relationship */
    Texts sheet_relationships;
    bool asks_recalculation;
} Package;

/* A member's name from a target, which may be absolute or hold . and .. steps. */
static const char *resolve(Arena *arena, const char *folder, const char *target) {
    char *path = text_format(arena, "%s%s", *target == '/' ? "" : folder, target), *end = path;
    for (const char *step = path; *step;) {
        size_t length = strcspn(step, "/\\"), skipped = length + (step[length] != '\0');
        if (length == 2 && memcmp(step, "..", 2) == 0) {
            while (end > path && *--end != '/')
                continue;
        } else if (length > 1 || (length == 1 && *step != '.')) {
            if (end > path)
                *end++ = '/';
            memmove(end, step, length);
            end += length;
        }
        step += skipped;
    }
    *end = '\0';
    return path;
}

static void open_relationship(void *data, const XmlTag *tag) {
    Package *package = data;
    Arena *arena = package->book->scratch;
    const char *id = xml_attribute(tag, "Id"), *type = xml_attribute(tag, "Type");
    const char *target = xml_attribute(tag, "Target");
    if (!id || !target)
        return;
    book_count_unpacked(package->book, strlen(package->folder));
    target = resolve(arena, package->folder, target);
    names_put(arena, &package->target_numbers, text_copy(arena, id), package->targets.count);
    PUSH(arena, package->targets, target);
    if (type && text_matches("*/officeDocument", type))
        package->workbook_part = target;
    if (type && text_matches("*/sharedStrings", type))
        package->strings_part = target;
    if (type && text_matches("*/styles", type))
        package->styles_part = target;
}

/* Those of a part, or with "" of the whole file. */
static void read_relationships(Package *package, Archive *archive, const char *part) {
    Arena *arena = package->book->scratch;
    const char *slash = strrchr(part, '/'), *name = slash ? slash + 1 : part;
    package->folder = text_slice(arena, part, (size_t)(name - part));
    package->target_numbers = (Names){0};
    const char *member = text_format(arena, "%s_rels/%s.rels", package->folder, name);
    if (archive_has(archive, member))
        archive_parse(archive, member, (XmlHandlers){.open = open_relationship}, package);
}

static void open_in_workbook(void *data, const XmlTag *tag) {
    Package *package = data;
    Book *book = package->book;
    if (tag->depth == 0 && !text_equal(tag->name, "workbook"))
        book_unreadable(book, "an Office file but not a workbook");
    const char *recalculate = xml_attribute(tag, "fullCalcOnLoad");
    if (recalculate)
        package->asks_recalculation = xlsx_is_true(recalculate);
    if (text_equal(tag->name, "workbookPr") && xml_attribute(tag, "date1904"))
        book->formats.counts_from_1904 = xlsx_is_true(xml_attribute(tag, "date1904"));
    if (tag->depth != 2 || !text_equal(tag->name, "sheet"))
        return;
    const char *name = xml_attribute(tag, "name"), *id = xml_attribute(tag, "id");
    if (!name || !id)
        book_damaged(book, "a sheet has no name or place");
    const char *state = xml_attribute(tag, "state");
    book_add_sheet(book, name)->hidden = state && !text_equal(state, "visible");
    PUSH(book->scratch, package->sheet_relationships, text_copy(book->scratch, id));
}

typedef struct {
    const Package *package;
    XlsxContent *content;
    int sheet;
} SheetJob;

static void read_sheet(void *data) {
    const SheetJob *job = data;
    const Package *package = job->package;
    const char *relationship = package->sheet_relationships.items[job->sheet];
    int target = names_get(&package->target_numbers, relationship);
    if (target >= 0)
        xlsx_read_sheet(job->content, package->targets.items[target], package->book->grids.items[job->sheet]);
    else if (*relationship) /* a module of macros, from Excel 5, has none */
        book_damaged(package->book, "a sheet is missing");
}

void xlsx_read(Book *book, Archive *archive) {
    Package package = {.book = book, .workbook_part = "xl/workbook.xml"};
    read_relationships(&package, archive, "");
    if (text_matches("*.bin", package.workbook_part))
        book_unreadable(book, "a binary workbook (xlsb)");
    if (!archive_has(archive, package.workbook_part))
        fail(STATUS_BAD_INPUT,
             CODE("unsupported-format") PLACE("%s") " is a zip archive but not xlsx, xlsm or ods" ADVICE
                                                    "; unpack it, and name the file inside",
             book->file.name);
    archive_parse(archive, package.workbook_part, (XmlHandlers){.open = open_in_workbook}, &package);
    read_relationships(&package, archive, package.workbook_part);
    XlsxContent content = {.book = book, .archive = archive, .asks_recalculation = package.asks_recalculation};
    if (package.strings_part && archive_has(archive, package.strings_part))
        xlsx_read_strings(&content, package.strings_part);
    if (package.styles_part && archive_has(archive, package.styles_part))
        xlsx_read_styles(book, archive, package.styles_part);
    for (int i = 0; i < book->grids.count; i++)
        if (book_wants(book, book->grids.items[i]))
            book_try_sheet(book, book->grids.items[i], read_sheet,
                           &(SheetJob){.package = &package, .content = &content, .sheet = i});
}
