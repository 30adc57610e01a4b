/* Looks at a file's text for the few marks of each kind, without parsing it. */
#include "sam/assemble/file_kind.h"

#include <string.h>

#include "base/encoding.h"
#include "sam/assemble/json_stat.h"
#include "sam/assemble/sdmx.h"
#include "table/workbook/workbook.h"

static const char BLANKS[] = " \t\r\n", XML_REASON[] = "faultstring>";

/* The key starts a line, unless the whole recipe is in braces. A list follows it, where a title would have words. */
static bool has_key_tables(const char *text) {
    bool is_in_braces = text[strspn(text, BLANKS)] == '{';
    for (const char *key = text; (key = strstr(key, "tables")); key++) {
        const char *start = key, *colon = key + strlen("tables");
        while (start > text && strchr(" \"'", start[-1]))
            start--;
        colon += strspn(colon, " \"'");
        bool is_key = *colon == ':' && (is_in_braces || start == text || strchr("\r\n", start[-1]));
        if (is_key && strchr("-[#&", colon[1 + strspn(colon + 1, BLANKS)]))
            return true;
    }
    return false;
}

typedef struct {
    Arena *arena;
    const char *encoding;
    File *file;
} Decoding;

static void decode(void *data) {
    const Decoding *decoding = data;
    *decoding->file = file_decode(decoding->arena, *decoding->file, decoding->encoding);
}

FileKind file_kind(Arena *arena, File file, const char *encoding, File *text) {
    *text = file;
    if (file_is_workbook(file) || !attempt_quietly(decode, &(Decoding){arena, encoding, text}, NULL))
        return FILE_OTHER;
    if (text_is_json_stat(text->bytes))
        return FILE_JSON_STAT;
    if (text_is_eurostat_tsv(text->bytes))
        return FILE_EUROSTAT_TSV;
    if (text->bytes[strspn(text->bytes, BLANKS)] == '<')
        return strstr(text->bytes, XML_REASON) ? FILE_XML_REFUSAL : FILE_OTHER;
    return has_key_tables(text->bytes) ? FILE_RECIPE : FILE_OTHER;
}

void fail_with_xml_refusal(Arena *arena, File text) {
    const char *reason = strstr(text.bytes, XML_REASON) + strlen(XML_REASON);
    fail(STATUS_BAD_INPUT,
         CODE("download-refused") PLACE("%s") ": this is no data set, but the server's refusal: %s" ADVICE
                                              "; change the request, as by asking for one country and year",
         text.name, text_slice(arena, reason, strcspn(reason, "<")));
}
