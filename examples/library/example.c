#include <samkit.h>
#include <stdio.h>

int main(void) {
    const char *shocks[] = {"FS[labour] *= 1.1", NULL};
    double before, after;
    SamkitStudy *study = samkit_new();
    int failed = samkit_read(study, "sam.csv", NULL, "accounts.yaml") || samkit_balance(study, "entropy", NULL) ||
                 samkit_calibrate(study, "./closed.model", NULL) || samkit_solve(study, NULL, shocks) ||
                 samkit_base(study, "Q[farms]", &before) || samkit_value(study, "Q[farms]", &after);
    if (failed)
        fprintf(stderr, "%s\n", samkit_error(study));
    else
        printf("Farm output grows by %.2f%%\n", 100 * (after / before - 1));
    samkit_free(study);
    return failed;
}
