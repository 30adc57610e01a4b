/* The table of settings. Each cleaning step that can be asked for is a setting too, and follows those listed here. */
#include "study/setting.h"

#include "balance/balance.h"
#include "sam/clean/clean.h"
#include "solve/studies/run.h"
#include "survey/settings.h"

const char *const setting_type_names[] = {"switch", "text", "number", "integer", "file", "model"};

enum {
    BUILD = STEP_BIT(STEP_BUILD),
    READ = STEP_BIT(STEP_READ),
    ROLES = STEP_BIT(STEP_ROLES),
    CORRECT = STEP_BIT(STEP_CORRECT),
    CHECK = STEP_BIT(STEP_CHECK),
    BALANCE = STEP_BIT(STEP_BALANCE),
    SPLIT = STEP_BIT(STEP_SPLIT),
    MERGE = STEP_BIT(STEP_MERGE),
    GUESS = STEP_BIT(STEP_GUESS),
    MULTIPLIERS = STEP_BIT(STEP_MULTIPLIERS),
    CLEAN = STEP_BIT(STEP_CLEAN),
    CALIBRATE = STEP_BIT(STEP_CALIBRATE),
    SOLVE = STEP_BIT(STEP_SOLVE),
    REPORT = STEP_BIT(STEP_REPORT)
};

#define SWITCH SETTING_SWITCH, NULL
#define TEXT(form) SETTING_TEXT, form
#define NUMBER(form) SETTING_NUMBER, form
#define INTEGER(form) SETTING_INTEGER, form
#define PATH(form) SETTING_FILE, form
#define MODEL SETTING_MODEL, "MODEL"

static const Setting table[] = {
    {"sheet", READ, TEXT("NAME"), "read this sheet of a workbook"},
    {"symbol", READ, TEXT("NAME"), "read this symbol of a GAMS, GDX or HAR file"},
    {"range", READ, TEXT("RANGE"), "read this range, such as B8:GN202"},
    {"transpose", READ, SWITCH, "the file's rows pay its columns"},
    {"where", BUILD | READ, TEXT("COLUMN=VALUE"),
     "pick a year or country, lines of a long table, or a slice of a symbol, as in year=2015", .repeats = true},
    {"decimal", BUILD | READ, TEXT("MARK"), "the decimal mark, if the file leaves it in doubt", "point, comma"},
    {"encoding", BUILD | READ, TEXT("NAME"), "the code page of a text file, such as WINDOWS-1251"},

    {"control-accounts", BUILD, PATH("FILE"), "take the control's roles from this accounts file"},
    {"control-role", BUILD, TEXT("ACCOUNT=ROLE"), "settle a role in the control", .repeats = true},
    {"sector-accounts", BUILD, SWITCH, "keep Eurostat's sector accounts in full, as the model sisc needs them"},
    {"keep-gaps", BUILD, SWITCH, "take the tables' figures as they are, unbalanced, even if they disagree"},
    {"spread", BUILD, SWITCH, "spread purchases by visitors and the c.i.f./f.o.b. adjustment over the goods"},

    {"accounts", ROLES, PATH("FILE"), "take roles and sets from this accounts file"},
    {"role", ROLES | GUESS, TEXT("ACCOUNT=ROLE"), "settle a role, by name or pattern; the rest are guessed",
     .repeats = true},

    {"set", CORRECT, TEXT("ROW,COLUMN=VALUE"), "give a cell this value", .repeats = true},
    {"negate", CORRECT, TEXT("ROW,COLUMN"), "change a cell's sign", .repeats = true},
    {"move", CORRECT, TEXT("ROW,COLUMN,ROW,COLUMN"), "add the first cell to the second, and clear it", .repeats = true},

    {"tolerance", CHECK, NUMBER("X"), "the largest gap allowed, as a share of an account's flows", .fallback = "1e-6"},
    {"keep-suspects", CHECK, SWITCH, "balance the SAM though a cell is probably wrong"},

    {"method", BUILD | BALANCE, TEXT("METHOD"), "what balancing minimises", METHOD_CHOICES, "entropy"},
    {"constraints", BALANCE, PATH("FILE"), "totals, fixed cells, reliabilities and sums to honour, as YAML or a table"},
    {"control", BUILD | BALANCE, PATH("FILE"),
     "a macro SAM, whole or in part, that gives the totals of blocks or the flows that tables lack"},
    {"growth", BALANCE, NUMBER("FACTOR"),
     "first multiply the free cells by this; a partial control sets it from its totals", .least = 1e-15},
    {"negatives", BALANCE, TEXT("HOW"), "scale negative cells, or move them to their mirror cells and back",
     "scale, transpose", "scale"},
    {"keep-total", BALANCE, SWITCH, "hold the grand total"},
    {"drop-stranded", BALANCE, SWITCH, "zero the cells that no scaling can balance, however large"},
    {"rescale-targets", BALANCE, SWITCH, "scale the column targets to the sum of the row targets"},

    {"shares", SPLIT, PATH("TABLE"), "divide accounts by this table of account, part, partner, side and weight"},
    {"household", SPLIT, TEXT("ACCOUNT"), "divide this household into the groups of the survey"},

    {"map", MERGE, PATH("FILE"), "merge accounts by this table of account (or pattern, set or role) and group"},
    {"macro", MERGE, SWITCH, "merge the accounts of each role"},
    {"mix-roles", MERGE, SWITCH, "let a group hold unlike roles, and take its first account's"},

    {"multipliers", MULTIPLIERS, SWITCH, "give a whole report of multipliers, which needs no model"},
    {"io-table", MULTIPLIERS, SWITCH, "the file is a symmetric input-output table, though it may look like a SAM",
     .borrowers = READ},
    {"exogenous", MULTIPLIERS, TEXT("LIST"),
     "accounts, roles, sets or patterns, with commas; else government, taxes, savings, stocks and world"},
    {"type", MULTIPLIERS, TEXT("N"),
     "with 1 only production is endogenous, and with 2 incomes are spent again; a SAM has 2 unless told, and an "
     "input-output table 1",
     "1, 2"},
    {"satellite", MULTIPLIERS, PATH("FILE"), "a table of jobs, emissions or other quantities by account",
     .repeats = true},
    {"quantity", MULTIPLIERS, TEXT("ROW"), "follow this row of the SAM or table as a satellite", .repeats = true},
    {"inject", MULTIPLIERS, TEXT("ACCOUNT=AMOUNT"), "give an injection's effect, with its Pyatt and Round parts",
     .repeats = true},
    {"injections", MULTIPLIERS, PATH("FILE"), "a table of injections by account, with a column for each scenario"},
    {"amounts-sheet", MULTIPLIERS, TEXT("NAME"), "the sheet of a workbook that holds the satellites or injections"},
    {"fixed-supply", MULTIPLIERS, TEXT("LIST"),
     "these accounts cannot grow with an injection, and their net exports give way"},
    {"breakdown", MULTIPLIERS, SWITCH,
     "give the direct, indirect and induced effects, and the Type I and Type II ratios"},
    {"leakages", MULTIPLIERS, SWITCH, "give what each factor and household receives, and what leaks out"},
    {"paths", MULTIPLIERS, TEXT("FROM,TO"), "give the structural paths between two accounts, the strongest first"},
    {"most-paths", MULTIPLIERS, INTEGER("N"), "how many paths to list", .fallback = "25", .least = 1, .most = 1e5},
    {"linkages", MULTIPLIERS, SWITCH,
     "give the industries' backward and forward linkages, and their hypothetical extraction"},
    {"matrix", MULTIPLIERS, SWITCH, "give the whole matrix of multipliers"},
    {"decomposition", MULTIPLIERS, TEXT("MATRIX"), "give one of the three matrices of Pyatt and Round", "M1, M2, M3"},
    {"cost", MULTIPLIERS, TEXT("ACCOUNT=RISE"), "give the price effects of a rise in unit costs", .repeats = true},

    {"model", CLEAN | CALIBRATE, MODEL,
     "a built-in model's name, or a model file; else the one in the stream, or in a whole run stage"},
    {"parameters", CALIBRATE, PATH("FILE"),
     "elasticities and other inputs, as YAML, CSV or a workbook; a later file overrides an earlier one",
     .repeats = true},
    {"elasticities", CALIBRATE, TEXT("SOURCE"),
     "take published values from gtap, nexus or usda for the accounts that match; parameters override them",
     .repeats = true},
    {"sectors", CALIBRATE, PATH("FILE"),
     "a table of account and sector, to settle matches with published elasticities"},
    {"defaults", CALIBRATE, SWITCH, "start from the model's defaults, and not from the parameters in the stream"},

    {"scenarios", SOLVE, PATH("FILE"), "the scenarios to solve, with any years and baseline, as YAML or a table"},
    {"shock", SOLVE, TEXT("SHOCK"), "a shock such as 'PWM *= 1.1', alone or added to every scenario", .repeats = true},
    {"closure", SOLVE, TEXT("OPTION"),
     "a closure option such as 'foreign: fixed-rate', for the baseline and every scenario", .repeats = true},
    {"ranges", SOLVE, SWITCH,
     "also solve each scenario under other assumptions, to show how far its results could move"},
    {"no-ranges", SOLVE, SWITCH,
     "solve no ranges, which a whole run otherwise does for a text, page or workbook report"},
    {"jobs", SOLVE, INTEGER("N"), "threads to use; the results are the same for any number", .fallback = "1",
     .least = 1, .most = MOST_JOBS, .is_unrecorded = true},
    {"shard", SOLVE, TEXT("I/N"), "solve only the I-th of N slices of the scenarios", .fallback = "1/1",
     .is_unrecorded = true},

    {"variables", REPORT, TEXT("PATTERNS"), "show these variables, as in 'QX,P*', not the model's tables"},
    {"sam", REPORT, TEXT("SCENARIO"), "write the SAM after this scenario's shock, as xml unless told"},
    {"year", REPORT, INTEGER("YEAR"), "the year to show, of a study that has years", .most = LATEST_YEAR},

    {"survey", REPORT, PATH("FILE"), "a household survey, as a file of Stata, SPSS or SAS, CSV or a workbook",
     .borrowers = SPLIT},
    {"welfare", REPORT, TEXT("COLUMN"), "the survey's consumption or income, per person", .borrowers = SPLIT},
    {"per-household", REPORT, SWITCH, "welfare is the household's total, to be divided by its size",
     .borrowers = SPLIT},
    {"weight", REPORT, TEXT("COLUMN"), "how many households or people a record stands for", .borrowers = SPLIT},
    {"size", REPORT, TEXT("COLUMN"), "how many people are in a record", .borrowers = SPLIT},
    {"line", REPORT, TEXT("AMOUNT"), "a poverty line per person, or a share of the median such as 60%",
     .repeats = true},
    {"group", REPORT, TEXT("COLUMN"), "each record's group, which with results is its household account",
     .borrowers = SPLIT},
    {"survey-map", REPORT, PATH("FILE"), "a table of the survey's groups and their household accounts",
     .borrowers = SPLIT},
    {"quantiles", REPORT, INTEGER("N"), "cut each group into so many quantiles of welfare", .least = 2,
     .most = MOST_QUANTILES, .borrowers = SPLIT},
    {"national-quantiles", REPORT, SWITCH, "rank people in the whole survey, and not within their group",
     .borrowers = SPLIT},
    {"by", REPORT, TEXT("COLUMN"), "also measure poverty by this column", .repeats = true},
    {"strata", REPORT, TEXT("COLUMN"), "the survey's strata, for standard errors"},
    {"cluster", REPORT, TEXT("COLUMN"), "its clusters, or primary sampling units"},
    {"spending", REPORT, TEXT("COLUMN=ACCOUNTS"), "a column of spending, and its goods, or rest, or total",
     .repeats = true, .borrowers = SPLIT},
    {"income", REPORT, TEXT("COLUMN=ACCOUNTS"), "a column of income, and its sources, or rest, or total",
     .repeats = true, .borrowers = SPLIT},
    {"group-only", REPORT, SWITCH, "use no column of spending or income, even one with an account's name",
     .borrowers = SPLIT},
    {"totals", REPORT, PATH("FILE"), "reweight the survey to this table of column, value, total and any year",
     .borrowers = SPLIT},
    {"match-sam", REPORT, SWITCH, "reweight the survey to the SAM's shares of spending and income"},
    {"sam-unit", REPORT, NUMBER("AMOUNT"), "the SAM's unit in the survey's money, to match amounts and not shares",
     .least = 1e-15},
    {"keep-negative", REPORT, SWITCH, "count negative welfare as 0, and do not leave those records out",
     .borrowers = SPLIT},
    {"least-records", REPORT, INTEGER("N"), "show no group with fewer records; else 3, or 1 in a survey of under 100",
     .least = 1, .most = 1e6, .borrowers = SPLIT},
    {"catalog", REPORT, PATH("FILE"), "the sas7bcat file that labels a SAS survey's values", .borrowers = SPLIT},
    {"survey-encoding", REPORT, TEXT("NAME"), "the code page of the survey's text, such as WINDOWS-1251",
     .borrowers = SPLIT},

    {"for", CLEAN, MODEL, "do the cleaning steps that this model needs"},
    {"keep-dividends", CLEAN, SWITCH, "spare enterprises' payments when transfers to government are netted"}};

int setting_count(void) {
    int count = COUNT_OF(table);
    for (int i = 0; i < cleaning_step_count; i++)
        count += cleaning_steps[i].is_option;
    return count;
}

Setting setting_at(int number) {
    if (number >= 0 && number < COUNT_OF(table))
        return table[number];
    for (int i = 0, position = COUNT_OF(table); i < cleaning_step_count; i++)
        if (cleaning_steps[i].is_option && position++ == number)
            return (Setting){cleaning_steps[i].name, CLEAN, SWITCH, cleaning_steps[i].help};
    return (Setting){0};
}

Setting setting_named(const char *name) {
    for (int number = 0;; number++) {
        Setting setting = setting_at(number);
        if (!setting.name || text_equal(setting.name, name))
            return setting;
    }
}

StepNumber setting_first_step(Setting setting) {
    StepNumber step = 0;
    while (step < STEPS && !(setting.steps & STEP_BIT(step)))
        step++;
    return step;
}

StepNumber setting_first_step_to_repeat(Setting setting) {
    setting.steps |= setting.borrowers;
    return setting_first_step(setting);
}
