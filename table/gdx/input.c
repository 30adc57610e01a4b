/* Reads the fields of a GDX file within its bounds, inflating each chunk when it is first needed. */
#include "table/gdx/input.h"

#include <stdio.h>
#include <string.h>
#include <zlib.h>

enum { CHUNK_HEADING = 3, CHUNK_STORED = 0, CHUNK_DEFLATED = 1 };

void gdx_fail(const GdxInput *input, const char *cause) {
    fail(STATUS_BAD_INPUT,
         CODE("damaged-file") PLACE("%s") ": this GDX file is damaged or cut short: in %s, %s" ADVICE
                                          "; copy or write it again, and try it with gdxdump",
         input->file.name, input->part, cause);
}

void gdx_seek(GdxInput *input, int64_t offset, bool compressed, const char *part) {
    input->part = part;
    if (offset <= 0 || (uint64_t)offset >= input->file.length)
        gdx_fail(input, "the start lies outside the file");
    const unsigned char *bytes = (const unsigned char *)input->file.bytes;
    input->compressed = compressed;
    input->next_chunk = (size_t)offset;
    input->at = bytes + offset;
    input->end = compressed ? input->at : bytes + input->file.length;
}

static void take_chunk(GdxInput *input) {
    size_t left = input->file.length - input->next_chunk;
    if (!input->compressed || left < CHUNK_HEADING)
        gdx_fail(input, "the file ends");
    const unsigned char *heading = (const unsigned char *)input->file.bytes + input->next_chunk;
    size_t length = (size_t)heading[1] << 8 | heading[2];
    if (length > left - CHUNK_HEADING)
        gdx_fail(input, "the file ends");
    input->next_chunk += CHUNK_HEADING + length;
    input->at = heading + CHUNK_HEADING;
    input->end = input->at + length;
    if (heading[0] != CHUNK_STORED) {
        uLongf yield = sizeof input->chunk;
        int status =
            heading[0] == CHUNK_DEFLATED ? uncompress(input->chunk, &yield, input->at, (uLong)length) : Z_DATA_ERROR;
        if (status == Z_MEM_ERROR)
            fail_out_of_memory();
        if (status != Z_OK)
            gdx_fail(input, "compressed data cannot be inflated");
        input->at = input->chunk;
        input->end = input->chunk + yield;
    }
    input->inflated += CHUNK_HEADING + length + (size_t)(input->end - input->at);
    if (input->inflated > GDX_MOST_INFLATED)
        fail(STATUS_BAD_INPUT,
             CODE("past-limit") PLACE("%s") ": past the limit of %d bytes of inflated data" ADVICE
                                            "; give " SETTING("symbol") ", or save the SAM alone",
             input->file.name, GDX_MOST_INFLATED);
}

int gdx_byte(GdxInput *input) {
    while (input->at == input->end)
        take_chunk(input);
    return *input->at++;
}

static uint64_t read_bits(GdxInput *input, int size) {
    uint64_t bits = 0;
    for (int i = 0; i < size; i++)
        bits |= (uint64_t)gdx_byte(input) << 8 * (input->big_endian ? size - 1 - i : i);
    return bits;
}

int64_t gdx_integer(GdxInput *input, int size) {
    uint64_t bits = read_bits(input, size);
    return size == 4 ? (int32_t)(uint32_t)bits : (int64_t)bits;
}

double gdx_double(GdxInput *input) {
    uint64_t bits = read_bits(input, sizeof bits);
    double number;
    memcpy(&number, &bits, sizeof number);
    return number;
}

int gdx_count(GdxInput *input, int most, const char *what) {
    int count = (int)gdx_integer(input, 4);
    if (count < 0 || count > most) {
        char cause[GDX_STRING_SIZE];
        snprintf(cause, sizeof cause, "%s is %d, where the limit is %d", what, count, most);
        gdx_fail(input, cause);
    }
    return count;
}

size_t gdx_string(GdxInput *input, char text[GDX_STRING_SIZE]) {
    size_t length = (size_t)gdx_byte(input);
    for (size_t i = 0; i < length; i++)
        text[i] = (char)gdx_byte(input);
    text[length] = '\0';
    return length;
}

void gdx_expect(GdxInput *input, const char *marker) {
    char text[GDX_STRING_SIZE];
    if (gdx_string(input, text) != strlen(marker) || strcmp(text, marker) != 0) {
        snprintf(text, sizeof text, "the marker %s is missing", marker);
        gdx_fail(input, text);
    }
}
