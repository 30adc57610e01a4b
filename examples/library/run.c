#include <samkit.h>
#include <stdio.h>

int main(void) {
    SamkitArray output;
    SamkitStudy *study = samkit_new();
    int failed = samkit_open(study, "sam.csv") || samkit_set(study, "accounts", "accounts.yaml") ||
                 samkit_set(study, "model", "./closed.model") || samkit_set(study, "shock", "FS[labour] *= 1.1") ||
                 samkit_run(study, NULL) || samkit_array(study, "Q", "shock", 0, &output);
    if (failed)
        fprintf(stderr, "%s\n", samkit_error(study));
    for (int k = 0; !failed && k < output.count; k++)
        printf("Output of %s grows by %.2f%%\n", output.labels[k], 100 * (output.values[k] / output.base[k] - 1));
    samkit_free(study);
    return failed;
}
