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
    {"symbol", READ, TEXT("NAME"), "read this parameter or header of a GAMS, GDX or HAR file"},
    {"range", READ, TEXT("RANGE"), "read the matrix from these cells, such as B8:GN202"},
    {"transpose", READ, SWITCH, "swap rows and columns, for a file in which the rows pay the columns"},
    {"where", BUILD | READ, TEXT("COLUMN=VALUE"),
     "pick one year, country or region from a file that holds several, as in year=2015", .repeats = true},
    {"decimal", BUILD | READ, TEXT("MARK"), "the decimal mark, if the file leaves it in doubt", "point, comma"},
    {"encoding", BUILD | READ, TEXT("NAME"), "the encoding of a text file that is not UTF-8, such as WINDOWS-1251"},

    {"control-accounts", BUILD, PATH("FILE"), "an accounts file with the roles of the control, which is a macro SAM"},
    {"control-role", BUILD, TEXT("ACCOUNT=ROLE"), "give a role to an account of the control", .repeats = true},
    {"sector-accounts", BUILD, SWITCH, "keep Eurostat's sector accounts in full, as the model sisc needs them"},
    {"keep-gaps", BUILD, SWITCH, "take the tables' figures as they are, unbalanced, even if they disagree"},
    {"spread", BUILD, SWITCH, "share out visitors' purchases and the c.i.f./f.o.b. adjustment among the goods"},

    {"accounts", ROLES, PATH("FILE"),
     "a file that gives each account its role, such as commodity or household, and names any sets of accounts"},
    {"role", ROLES | GUESS, TEXT("ACCOUNT=ROLE"),
     "give a role to an account or a pattern, as in 'hh*=household'; the other roles are guessed", .repeats = true},

    {"set", CORRECT, TEXT("ROW,COLUMN=VALUE"), "give a cell this value; the row receives, and the column pays",
     .repeats = true},
    {"negate", CORRECT, TEXT("ROW,COLUMN"), "change a cell's sign", .repeats = true},
    {"move", CORRECT, TEXT("ROW,COLUMN,ROW,COLUMN"), "add the first cell to the second, and set the first to zero",
     .repeats = true},

    {"tolerance", CHECK, NUMBER("X"),
     "the largest gap allowed between an account's receipts and payments, as a share of its flows", .fallback = "1e-6"},
    {"keep-suspects", CHECK, SWITCH, "balance the SAM as it is, even if a cell is probably wrong"},

    {"method", BUILD | BALANCE, TEXT("METHOD"), "the method of balancing", METHOD_CHOICES, "entropy"},
    {"constraints", BALANCE, PATH("FILE"),
     "what you know about the SAM, as YAML or a table: totals, sums of cells, cells that must not move, and how "
     "reliable cells are"},
    {"control", BUILD | BALANCE, PATH("FILE"),
     "a macro SAM, or part of one, that the result must agree with; it also gives the flows that supply and use tables "
     "lack"},
    {"growth", BALANCE, NUMBER("FACTOR"),
     "first multiply the cells that may move by this factor, as when you update an old SAM; by default, a part of a "
     "macro SAM sets it from its totals",
     .least = 1e-15},
    {"negatives", BALANCE, TEXT("HOW"),
     "scale negative cells where they are, or balance them as payments in the opposite direction", "scale, transpose",
     "scale"},
    {"keep-total", BALANCE, SWITCH, "hold the grand total"},
    {"drop-stranded", BALANCE, SWITCH,
     "set to zero the cells that can never be balanced, however large, such as a payment to an account that pays "
     "nothing out"},
    {"rescale-targets", BALANCE, SWITCH, "scale the column targets to the sum of the row targets"},

    {"shares", SPLIT, PATH("TABLE"),
     "divide accounts by the weights in this table, whose columns are account, part, partner, side and weight"},
    {"household", SPLIT, TEXT("ACCOUNT"), "divide this household into the groups of the survey"},

    {"map", MERGE, PATH("FILE"),
     "merge accounts by a table with the columns account and group; a pattern, set or role may stand for an account"},
    {"macro", MERGE, SWITCH, "merge the accounts of each role, to give a macro SAM"},
    {"mix-roles", MERGE, SWITCH, "allow a group of accounts with different roles; it takes the role of the first"},

    {"multipliers", MULTIPLIERS, SWITCH, "give a whole report of multipliers, which needs no model"},
    {"io-table", MULTIPLIERS, SWITCH, "the file is a symmetric input-output table, though it may look like a SAM",
     .borrowers = READ},
    {"exogenous", MULTIPLIERS, TEXT("LIST"),
     "the accounts that do not spend what they receive, as names, roles, sets or patterns with commas; by default "
     "government, taxes, savings, stocks and world"},
    {"type", MULTIPLIERS, TEXT("N"),
     "with 1 only production responds, and with 2 incomes are spent again; the default is 2 for a SAM and 1 for an "
     "input-output table",
     "1, 2"},
    {"satellite", MULTIPLIERS, PATH("FILE"), "a table of jobs, emissions or other quantities by account",
     .repeats = true},
    {"quantity", MULTIPLIERS, TEXT("ROW"), "give multipliers for this row of the SAM or table too", .repeats = true},
    {"inject", MULTIPLIERS, TEXT("ACCOUNT=AMOUNT"),
     "give the effect of this much new demand (an injection), in the parts of Pyatt and Round", .repeats = true},
    {"injections", MULTIPLIERS, PATH("FILE"), "a table of injections by account, with a column for each scenario"},
    {"amounts-sheet", MULTIPLIERS, TEXT("NAME"), "the sheet of a workbook that holds the satellites or injections"},
    {"fixed-supply", MULTIPLIERS, TEXT("LIST"),
     "goods or activities whose output cannot grow, so that new demand lowers their net exports"},
    {"breakdown", MULTIPLIERS, SWITCH,
     "give the direct, indirect and induced effects, and the Type I and Type II ratios"},
    {"leakages", MULTIPLIERS, SWITCH, "give what each factor and household receives, and what leaks out"},
    {"paths", MULTIPLIERS, TEXT("FROM,TO"),
     "list the chains of payments from one account to another (structural paths), the strongest first"},
    {"most-paths", MULTIPLIERS, INTEGER("N"), "how many paths to list", .fallback = "25", .least = 1, .most = 1e5},
    {"linkages", MULTIPLIERS, SWITCH,
     "give each industry's backward and forward linkages, and the output lost without them (hypothetical extraction)"},
    {"matrix", MULTIPLIERS, SWITCH, "give the whole matrix of multipliers"},
    {"decomposition", MULTIPLIERS, TEXT("MATRIX"), "give one of the three matrices of Pyatt and Round", "M1, M2, M3"},
    {"cost", MULTIPLIERS, TEXT("ACCOUNT=RISE"),
     "give the effect on prices of a rise in an account's cost per unit, such as 0.1", .repeats = true},

    {"model", CLEAN | CALIBRATE, MODEL,
     "a built-in model, as sam-model lists them, or a model file; by default the one stored in the input, or else "
     "stage in sam-run"},
    {"parameters", CALIBRATE, PATH("FILE"),
     "elasticities and other inputs, as YAML, CSV or a workbook; a later file overrides an earlier one",
     .repeats = true},
    {"elasticities", CALIBRATE, TEXT("SOURCE"),
     "take published elasticities from gtap, nexus or usda for the accounts that match; a file of parameters overrides "
     "them",
     .repeats = true},
    {"sectors", CALIBRATE, PATH("FILE"),
     "a table with the columns account and sector, which says whose published elasticities each account takes"},
    {"defaults", CALIBRATE, SWITCH,
     "start from the model's default parameters, and not from those stored in a calibrated input"},

    {"scenarios", SOLVE, PATH("FILE"), "the scenarios to solve, with any years and baseline, as YAML or a table"},
    {"shock", SOLVE, TEXT("SHOCK"),
     "a change to simulate, such as 'PWM *= 1.1' for world import prices 10% higher; it is added to every scenario, if "
     "there are any",
     .repeats = true},
    {"closure", SOLVE, TEXT("OPTION"),
     "a choice of what stays fixed and what adjusts, such as 'foreign: fixed-rate', for the baseline and every "
     "scenario",
     .repeats = true},
    {"ranges", SOLVE, SWITCH,
     "also solve each scenario under other assumptions, to show how far its results could move"},
    {"no-ranges", SOLVE, SWITCH,
     "leave out the ranges under other assumptions, which sam-run otherwise adds to a text, HTML or xlsx report"},
    {"jobs", SOLVE, INTEGER("N"), "how many processor cores to use; the results are the same for any number",
     .fallback = "1", .least = 1, .most = MOST_JOBS, .is_unrecorded = true},
    {"shard", SOLVE, TEXT("I/N"), "solve only part I of N of the scenarios, to share the work among computers",
     .fallback = "1/1", .is_unrecorded = true},

    {"variables", REPORT, TEXT("PATTERNS"), "show these variables, as in 'QX,P*', instead of the model's usual tables"},
    {"sam", REPORT, TEXT("SCENARIO"),
     "write the SAM that this scenario leads to, instead of a report; as xml by default"},
    {"year", REPORT, INTEGER("YEAR"), "the year to show, if the results run over several years", .most = LATEST_YEAR},

    {"survey", REPORT, PATH("FILE"), "a household survey, as a file of Stata, SPSS or SAS, CSV or a workbook",
     .borrowers = SPLIT},
    {"welfare", REPORT, TEXT("COLUMN"), "the survey's column of consumption or income, per person", .borrowers = SPLIT},
    {"per-household", REPORT, SWITCH, "welfare is the household's total, to be divided by its size",
     .borrowers = SPLIT},
    {"weight", REPORT, TEXT("COLUMN"), "the column that says how many households or people a record stands for",
     .borrowers = SPLIT},
    {"size", REPORT, TEXT("COLUMN"), "the column that counts the people in a record", .borrowers = SPLIT},
    {"line", REPORT, TEXT("AMOUNT"), "a poverty line per person, or a share of the median such as 60%",
     .repeats = true},
    {"group", REPORT, TEXT("COLUMN"),
     "the column of each record's group, which links it to a household account of the SAM", .borrowers = SPLIT},
    {"survey-map", REPORT, PATH("FILE"), "a table of the survey's groups and their household accounts",
     .borrowers = SPLIT},
    {"quantiles", REPORT, INTEGER("N"), "divide each group into N equal parts by welfare, such as 5 for quintiles",
     .least = 2, .most = MOST_QUANTILES, .borrowers = SPLIT},
    {"national-quantiles", REPORT, SWITCH,
     "for the quantiles, rank people in the whole survey, and not within their group", .borrowers = SPLIT},
    {"by", REPORT, TEXT("COLUMN"), "also measure poverty by this column", .repeats = true},
    {"strata", REPORT, TEXT("COLUMN"), "the column of the survey's strata, for standard errors"},
    {"cluster", REPORT, TEXT("COLUMN"),
     "the column of the survey's clusters (primary sampling units), for standard errors"},
    {"spending", REPORT, TEXT("COLUMN=ACCOUNTS"),
     "a column of spending and the goods that it covers, as in food=cagri,cfood; write rest for all other goods, or "
     "total for all goods",
     .repeats = true, .borrowers = SPLIT},
    {"income", REPORT, TEXT("COLUMN=ACCOUNTS"),
     "a column of income and the accounts that pay it, as in wages=labour; write rest for all other sources, or total "
     "for all sources",
     .repeats = true, .borrowers = SPLIT},
    {"group-only", REPORT, SWITCH, "use no column of spending or income, even one with an account's name",
     .borrowers = SPLIT},
    {"totals", REPORT, PATH("FILE"),
     "reweight the survey to known totals, in a table headed column, value, total and perhaps year",
     .borrowers = SPLIT},
    {"match-sam", REPORT, SWITCH, "reweight the survey to the SAM's shares of spending and income"},
    {"sam-unit", REPORT, NUMBER("AMOUNT"),
     "the SAM's unit in the survey's money, such as 1000000, so that reweighting matches amounts and not only shares",
     .least = 1e-15},
    {"keep-negative", REPORT, SWITCH, "count negative welfare as 0, and do not leave those records out",
     .borrowers = SPLIT},
    {"least-records", REPORT, INTEGER("N"),
     "hide groups with fewer than N records, to keep them confidential; by default 3, or 1 in a survey of under 100 "
     "records",
     .least = 1, .most = 1e6, .borrowers = SPLIT},
    {"catalog", REPORT, PATH("FILE"), "the sas7bcat file that labels a SAS survey's values", .borrowers = SPLIT},
    {"survey-encoding", REPORT, TEXT("NAME"), "the encoding of the survey's text, such as WINDOWS-1251",
     .borrowers = SPLIT},

    {"for", CLEAN, MODEL, "do the cleaning steps that this model needs"},
    {"keep-dividends", CLEAN, SWITCH,
     "when transfers to government are netted, leave those from enterprises as they are"}};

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
