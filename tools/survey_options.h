/* The options for reading and grouping a survey, which sam-poverty and sam-split share. */
#ifndef TOOLS_SURVEY_OPTIONS_H
#define TOOLS_SURVEY_OPTIONS_H

#define UNDER_OWN_NAME(setting)                                                                                        \
    { setting, setting }

/* Items of a list of aliases. */
#define SURVEY_OPTIONS                                                                                                 \
    {"survey-map", "map"}, UNDER_OWN_NAME("survey"), UNDER_OWN_NAME("welfare"), UNDER_OWN_NAME("per-household"),       \
        UNDER_OWN_NAME("weight"), UNDER_OWN_NAME("size"), UNDER_OWN_NAME("group"), UNDER_OWN_NAME("quantiles"),        \
        UNDER_OWN_NAME("national-quantiles"), UNDER_OWN_NAME("spending"), UNDER_OWN_NAME("income"),                    \
        UNDER_OWN_NAME("group-only"), UNDER_OWN_NAME("totals"), UNDER_OWN_NAME("keep-negative"),                       \
        UNDER_OWN_NAME("least-records"), UNDER_OWN_NAME("catalog"), UNDER_OWN_NAME("survey-encoding")

#endif
