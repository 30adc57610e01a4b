/* Collecting findings. */
#include "sam/check/finding.h"

const char *const severity_names[] = {"error", "warning", "note"};

void check_add(Check *check, const char *code, Severity severity, Texts accounts, const char *message,
               const char *fix) {
    PUSH(check->arena, check->findings, (Finding){code, severity, accounts, message, fix});
    check->errors += severity == SEVERITY_ERROR;
}

void check_add_for_each(Check *check, const char *code, Severity severity, Texts names, const char *message,
                        const char *fix) {
    if (names.count)
        check_add(check, code, severity, names,
                  text_format(check->arena, "%s%s %s", names.count > 1 ? "each of " : "",
                              text_list(check->arena, names.items, names.count, FINDING_MOST_NAMED), message),
                  fix);
}
