/* Surveys, through to their measures. */
#include "survey/poverty.h"
#include "tests/fuzz/fuzz.h"

static void parse(Arena *arena, File file) {
    const char *line = "60%";
    const SurveySettings settings = {.file = &file,
                                     .welfare = "consumption",
                                     .weight = "weight",
                                     .group = "region",
                                     .cluster = "cluster",
                                     .quantiles = 2,
                                     .lines = {.items = &line, .count = 1}};
    poverty_new(arena, &settings, NULL, NULL, NULL);
}
