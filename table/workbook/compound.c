/* Follows a compound file's chains of sectors to the workbook's stream. */
#include "table/workbook/compound.h"

#include <ctype.h>

/* Offsets in the file's header, and in an item of its directory. */
enum {
    HEADER_SECTOR_SHIFT = 30,
    HEADER_TABLE_SECTORS = 44,
    HEADER_DIRECTORY = 48,
    HEADER_LEAST_LONG_STREAM = 56,
    HEADER_SHORT_TABLE = 60,
    HEADER_NEXT_LIST = 68,
    HEADER_LIST = 76,
    HEADER_SIZE = 512
};
enum { ITEM_LEFT = 68, ITEM_RIGHT = 72, ITEM_CHILD = 76, ITEM_START = 116, ITEM_LENGTH = 120, ITEM_SIZE = 128 };
enum { SHORT_SECTOR_SIZE = 64 };

static const uint64_t FIRST_MARK = 0xFFFFFFFAU; /* numbers from here up end a chain, or mean no item */

/* Sectors, and a table that gives the one after each. */
typedef struct {
    const Book *book;
    File sectors, table;
    size_t sector_size;
} Store;

uint64_t little_endian(const Book *book, File bytes, uint64_t at, size_t width) {
    if (at > bytes.length || width > bytes.length - at)
        book_damaged(book, "data lie past the end");
    uint64_t value = 0;
    while (width--)
        value = value << 8 | (unsigned char)bytes.bytes[at + width];
    return value;
}

static uint64_t field(const Book *book, File bytes, uint64_t at) {
    return little_endian(book, bytes, at, 4);
}

static void append_sector(Buffer *out, const Store *store, uint64_t sector) {
    uint64_t start = sector * store->sector_size;
    if (start >= store->sectors.length)
        book_damaged(store->book, "a sector lies past the end");
    if (out->length >= store->sectors.length)
        book_damaged(store->book, "its sectors form a loop");
    size_t left = store->sectors.length - (size_t)start;
    buffer_append(out, store->sectors.bytes + start, left < store->sector_size ? left : store->sector_size);
}

static File chain(const Store *store, uint64_t sector) {
    Buffer out = buffer_new(store->book->scratch);
    for (; sector < FIRST_MARK; sector = field(store->book, store->table, 4 * sector))
        append_sector(&out, store, sector);
    return (File){NULL, out.text, out.length};
}

/* The table's own sectors are listed in the header, and then in further sectors, each of which ends with the next. */
static Store main_store(const Book *book) {
    File file = book->file;
    uint64_t shift = little_endian(book, file, HEADER_SECTOR_SHIFT, 2);
    if ((shift != 9 && shift != 12) || file.length <= (size_t)1 << shift)
        book_damaged(book, "it has no sectors");
    size_t size = (size_t)1 << shift;
    Store store = {book, {NULL, file.bytes + size, file.length - size}, .sector_size = size};
    Buffer table = buffer_new(book->scratch);
    uint64_t next = field(book, file, HEADER_NEXT_LIST), count = field(book, file, HEADER_TABLE_SECTORS);
    for (uint64_t at = HEADER_LIST, end = HEADER_SIZE; count--; at += 4) {
        if (at == end) {
            at = (next + 1) * size;
            end = at + size - 4;
            next = field(book, file, end);
        }
        append_sector(&table, &store, field(book, file, at));
    }
    store.table = (File){NULL, table.text, table.length};
    return store;
}

static bool is_named(const Book *book, File directory, uint64_t item, const char *name) {
    for (;; item += 2, name++) {
        uint64_t code = little_endian(book, directory, item, 2);
        if (code > 0x7F || tolower((int)code) != *name)
            return false;
        if (!code)
            return true;
    }
}

/* The offset of the root's item with this lower-case name, or 0. An embedded workbook lies deeper, and is not seen. */
static uint64_t find_item(const Book *book, File directory, const char *name) {
    VECTOR(uint64_t) tree = {0};
    PUSH(book->scratch, tree, field(book, directory, ITEM_CHILD));
    for (int i = 0; i < tree.count; i++) {
        if (tree.items[i] >= FIRST_MARK)
            continue;
        uint64_t item = tree.items[i] * ITEM_SIZE;
        if (is_named(book, directory, item, name))
            return item;
        if ((size_t)tree.count > 2 * (directory.length / ITEM_SIZE))
            book_damaged(book, "its directory forms a loop");
        PUSH(book->scratch, tree, field(book, directory, item + ITEM_LEFT));
        PUSH(book->scratch, tree, field(book, directory, item + ITEM_RIGHT));
    }
    return 0;
}

File compound_workbook(const Book *book) {
    Store store = main_store(book);
    File directory = chain(&store, field(book, book->file, HEADER_DIRECTORY));
    uint64_t item = find_item(book, directory, "workbook");
    if (!item)
        item = find_item(book, directory, "book"); /* Excel 5 and 95 */
    if (!item && find_item(book, directory, "encryptedpackage"))
        book_encrypted(book);
    if (!item)
        book_unreadable(book, "an Office file but not a workbook");
    uint64_t length = field(book, directory, item + ITEM_LENGTH);
    if (length < field(book, book->file, HEADER_LEAST_LONG_STREAM)) {
        /* A short stream lies in small sectors, inside the root's own stream. */
        File sectors = chain(&store, field(book, directory, ITEM_START));
        File table = chain(&store, field(book, book->file, HEADER_SHORT_TABLE));
        store = (Store){book, sectors, table, SHORT_SECTOR_SIZE};
    }
    File stream = chain(&store, field(book, directory, item + ITEM_START));
    if (stream.length < length)
        book_damaged(book, "its records end early");
    stream.length = (size_t)length;
    return stream;
}
