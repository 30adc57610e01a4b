/* xls: BIFF records in a stream of a compound file, which is a small file system. */
#ifndef TABLE_WORKBOOK_COMPOUND_H
#define TABLE_WORKBOOK_COMPOUND_H

#include <stdint.h>

#include "table/workbook/book.h"

/* An unsigned number of `width` bytes. Fails if it lies past the end. */
uint64_t little_endian(const Book *book, File bytes, uint64_t at, size_t width);

/* The stream of records in the book's file. */
File compound_workbook(const Book *book);

#endif
