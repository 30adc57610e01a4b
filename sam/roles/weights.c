/* Reads the built-in rules, and gives each its fitted weight if it has one. */
#include "sam/roles/weights.h"

#include <string.h>

#include "base/built_in.h"
#include "base/number.h"

void rule_refuse(RuleLine rule, const char *word) {
    fail(STATUS_BAD_INPUT,
         CODE("bad-knowledge") PLACE("knowledge/%s:%d") ": cannot read '%s'" ADVICE "; see the top of that file",
         rule.file, rule.number, word);
}

RuleLines rule_lines_read(Arena *arena, const char *path) {
    RuleLines rules = {0};
    RuleLine rule = {.section = "", .file = path};
    for (char *line = text_copy(arena, built_in_file(path)->bytes), *next = NULL; *line; line = next) {
        size_t length = strcspn(line, "\n");
        next = line + length + (line[length] != '\0');
        line[strcspn(line, "#\r\n")] = '\0';
        rule.number++;
        char *colon = strstr(line, ": ");
        if (line[0] == '[') {
            rule.section = text_slice(arena, line + 1, strcspn(line + 1, "]"));
        } else if (colon) {
            *colon = '\0';
            rule.key = line;
            rule.value = colon + 2;
            PUSH(arena, rules, rule);
        } else if (line[strspn(line, " ")]) {
            rule_refuse(rule, line);
        }
    }
    return rules;
}

static const char *weight_name(Arena *arena, RuleLine rule) {
    return text_format(arena, "%s/%s", rule.section, rule.key);
}

static double number_of(RuleLine rule) {
    double value = 0;
    if (!number_scan(rule.value, &value))
        rule_refuse(rule, rule.value);
    return value;
}

RuleWeights *weights_new(Arena *arena) {
    RuleWeights *weights = NEW(arena, RuleWeights, 1);
    *weights = (RuleWeights){.arena = arena, .fitted = rule_lines_read(arena, "roles/weights.txt")};
    for (int k = 0; k < weights->fitted.count; k++)
        names_put(arena, &weights->fitted_places, weight_name(arena, weights->fitted.items[k]), k);
    weights_add(weights, (RuleLine){.section = "", .key = "", .value = "0"});
    return weights;
}

int weights_add(RuleWeights *weights, RuleLine rule) {
    const char *name = weight_name(weights->arena, rule);
    int place = names_get(&weights->fitted_places, name);
    PUSH(weights->arena, weights->names, name);
    PUSH(weights->arena, weights->judged, number_of(rule));
    PUSH(weights->arena, weights->values, number_of(place < 0 ? rule : weights->fitted.items[place]));
    return weights->values.count - 1;
}
