/* ReadStat's parsers, over a file in memory. */
#ifndef SURVEY_READ_PARSER_H
#define SURVEY_READ_PARSER_H

#include <readstat.h>

#include "base/file.h"

typedef struct {
    const char *name; /* for messages, such as "Stata" */
    readstat_error_t (*parse)(readstat_parser_t *parser, const char *path, void *data);
    bool holds_records; /* else only labels */
} StatisticalFormat;

/* Told from the content; NULL if it is none of them. */
const StatisticalFormat *statistical_format(File file);

/* Calls the handlers, which must not fail(), with text as the file has it. */
readstat_error_t statistical_parse(File file, readstat_callbacks_t handlers, void *data);

#endif
