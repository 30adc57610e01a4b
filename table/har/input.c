/* Steps through the records of a HAR file, checking that each one's length is the same at both its ends. */
#include "table/har/input.h"

#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include "table/har/format.h"

#define LAHEY_MARK '\xFD'

HarInput har_input(File file) {
    bool lahey = file.length && *file.bytes == LAHEY_MARK;
    return (HarInput){.file = file, .lahey = lahey, .next = lahey ? 1 : 0};
}

void har_fail(const HarInput *input, const char *cause) {
    fail(STATUS_BAD_INPUT,
         CODE("damaged-file") PLACE("%s") ": this HAR file is damaged or cut short: %s %s, %s" ADVICE
                                          "; copy or write it again",
         input->file.name, input->header ? "at header" : "at its", input->header ? input->header : "start", cause);
}

static uint32_t little_endian(const char *bytes, size_t size) {
    uint32_t number = 0;
    for (size_t i = 0; i < size; i++)
        number |= (uint32_t)(unsigned char)bytes[i] << 8 * i;
    return number;
}

static const char *take(HarInput *input, size_t length) {
    if (length > input->file.length - input->next)
        har_fail(input, "the file ends within a record");
    input->next += length;
    return input->file.bytes + input->next - length;
}

/* Lahey writes a length as 4 x length + (bytes - 1), in as few bytes as hold it. The suffix counts the prefix too, and
 * has its bytes reversed. */
static void take_lahey_record(HarInput *input) {
    const char *prefix = take(input, 1);
    size_t prefix_size = 1 + ((unsigned char)*prefix & 3U);
    take(input, prefix_size - 1);
    size_t length = little_endian(prefix, prefix_size) >> 2;
    input->at = take(input, length);
    input->end = input->at + length;
    uint64_t expected = 4 * (uint64_t)(length + prefix_size);
    size_t suffix_size = 1;
    while (expected >> 8 * suffix_size)
        suffix_size++;
    expected += suffix_size - 1;
    const char *suffix = take(input, suffix_size);
    for (size_t i = 0; i < suffix_size; i++)
        if ((unsigned char)suffix[suffix_size - 1 - i] != (expected >> 8 * i & 0xFF))
            har_fail(input, "a record's two lengths differ");
}

static void take_usual_record(HarInput *input) {
    uint32_t length = little_endian(take(input, HAR_WORD), HAR_WORD);
    input->at = take(input, length);
    input->end = input->at + length;
    if (little_endian(take(input, HAR_WORD), HAR_WORD) != length)
        har_fail(input, "a record's two lengths differ");
}

/* Returns whether the record opens with blanks. */
static bool take_record(HarInput *input) {
    if (input->lahey)
        take_lahey_record(input);
    else
        take_usual_record(input);
    return input->end - input->at >= HAR_WORD && memcmp(input->at, HAR_BLANKS, HAR_WORD) == 0;
}

bool har_next_name(HarInput *input) {
    while (input->next < input->file.length) {
        if (take_record(input))
            continue;
        if (input->end - input->at != HAR_WORD)
            har_fail(input, "a record is neither data nor a header's name");
        return true;
    }
    return false;
}

void har_next_record(HarInput *input) {
    if (input->next == input->file.length || !take_record(input))
        har_fail(input, "a record is missing");
    input->at += HAR_WORD;
}

const char *har_bytes(HarInput *input, size_t length) {
    if (length > (size_t)(input->end - input->at))
        har_fail(input, "a record is too short for what it must hold");
    input->at += length;
    return input->at - length;
}

int har_integer(HarInput *input) {
    return (int32_t)little_endian(har_bytes(input, HAR_WORD), HAR_WORD);
}

double har_real(HarInput *input) {
    uint32_t bits = little_endian(har_bytes(input, HAR_WORD), HAR_WORD);
    float number;
    memcpy(&number, &bits, sizeof number);
    return number;
}

int har_bounded(HarInput *input, int least, int most, const char *what) {
    int number = har_integer(input);
    if (number < least || number > most) {
        char cause[200];
        snprintf(cause, sizeof cause, "%s is %d, and must lie between %d and %d", what, number, least, most);
        har_fail(input, cause);
    }
    return number;
}
