/* Collecting findings. */
#include "sam/check/finding.h"

const char *const severity_names[] = {"error", "warning", "note"};

Finding *check_add(Check *check, const char *code, Severity severity, Texts accounts, const char *message,
                   const char *fix) {
    PUSH(check->arena, check->findings,
         (Finding){.code = code, .severity = severity, .accounts = accounts, .message = message, .fix = fix});
    check->errors += severity == SEVERITY_ERROR;
    return &check->findings.items[check->findings.count - 1];
}

Finding *check_add_for_each(Check *check, const char *code, Severity severity, Texts names, const char *message,
                            const char *fix) {
    if (!names.count)
        return NULL;
    return check_add(check, code, severity, names,
                     text_format(check->arena, "%s%s %s", names.count > 1 ? "each of " : "",
                                 text_list(check->arena, names.items, names.count, FINDING_MOST_NAMED), message),
                     fix);
}

bool check_has_likely_mistake(const Check *check) {
    for (int i = 0; i < check->findings.count; i++)
        if (check->findings.items[i].corrections.count)
            return true;
    return false;
}
