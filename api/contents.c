/* The public functions that give what a study holds, as lists. Every text is copied, so that a list outlives the step
 * that it tells of. */
#include "api/call.h"
#include "calibrate/language/load.h"
#include "calibrate/language/model.h"
#include "sam/file/write.h"
#include "study/check.h"
#include "study/stream.h"

static const char *own_text(const Call *call, const char *text) {
    return text_copy(call->arena, text ? text : "");
}

static void give_count(const Call *call, int count) {
    if (call->output_size)
        *(int *)call->output_size = count;
}

static void list_matrix(Call *call) {
    const Sam *sam = call_sam(call);
    SamkitAccount *accounts = NEW(call->arena, SamkitAccount, sam->accounts.count);
    for (int i = 0; i < sam->accounts.count; i++) {
        const Account *account = &sam->accounts.items[i];
        const char *role = account->role == ROLE_NONE ? "" : role_names[account->role];
        if (account->subject >= 0)
            role = text_format(call->arena, "%s:%s", role, sam_name(sam, account->subject));
        accounts[i] = (SamkitAccount){.name = own_text(call, account->name),
                                      .role = role,
                                      .description = own_text(call, account->description),
                                      .is_guessed = account->guessed};
    }
    int count = sam->cells.count, *rows = NEW(call->arena, int, count), *columns = NEW(call->arena, int, count);
    double *values = NEW(call->arena, double, count);
    for (int k = 0; k < count; k++) {
        rows[k] = sam->cells.items[k].row;
        columns[k] = sam->cells.items[k].column;
        values[k] = sam->cells.items[k].value;
    }
    *(SamkitMatrix *)call_output(call) = (SamkitMatrix){accounts, sam->accounts.count, rows, columns, values, count};
}

SamkitStatus samkit_matrix(SamkitStudy *study, SamkitMatrix *matrix) {
    return call_run(study, list_matrix, (Call){.keeps = ANSWER_MATRIX, .output = matrix});
}

static void export_study(Call *call) {
    Buffer out = buffer_new(call->arena);
    call_sam(call);
    study_write(&out, &call->study, call_choice(call, 0, "format", SAM_FORMATS));
    call_give_bytes(call, &out);
}

SamkitStatus samkit_export(SamkitStudy *study, const char *format, const char **bytes, size_t *size) {
    return call_run(study, export_study,
                    (Call){.keeps = ANSWER_EXPORT, .texts = {format}, .output = (void *)bytes, .output_size = size});
}

static void list_findings(Call *call) {
    Arena *arena = call->arena;
    const Model *model = call->texts[0] ? model_load(arena, call_text(call, 0, "model")) : NULL;
    Settings settings = inputs_settings(arena, &call->owner->inputs);
    const Check *check = study_check(call_on_a_copy(call), model, setting_number(&settings, "tolerance"));
    SamkitFinding *findings = NEW(arena, SamkitFinding, check->findings.count);
    for (int i = 0; i < check->findings.count; i++) {
        const Finding *finding = &check->findings.items[i];
        const char *marked = text_format(arena, CODE("%s") "%s" ADVICE "%s%s", finding->code, finding->message,
                                         *finding->fix ? "; fix: " : "", finding->fix);
        findings[i] = (SamkitFinding){
            .message = public_message(arena, call->owner->log.language, severity_names[finding->severity], marked),
            .accounts = finding->accounts.items,
            .account_count = finding->accounts.count};
    }
    *(const SamkitFinding **)call_output(call) = findings;
    give_count(call, check->findings.count);
}

SamkitStatus samkit_check(SamkitStudy *study, const char *model, const SamkitFinding **findings, int *count) {
    return call_run(
        study, list_findings,
        (Call){.keeps = ANSWER_FINDINGS, .texts = {model}, .output = (void *)findings, .output_size = count});
}

static void list_symbols(Call *call) {
    const Instance *instance = call_instance(call);
    VECTOR(SamkitSymbol) symbols = {0};
    for (int s = 0; s < instance->model->statements.count; s++) {
        const Statement *statement = &instance->model->statements.items[s];
        const Extent *extent = instance->symbols[s].extent;
        if (symbol_kind(statement) && extent)
            PUSH(call->arena, symbols,
                 (SamkitSymbol){own_text(call, statement->name), symbol_kind(statement),
                                own_text(call, statement->description), extent->arity, extent->count});
    }
    *(const SamkitSymbol **)call_output(call) = symbols.items;
    give_count(call, symbols.count);
}

SamkitStatus samkit_symbols(SamkitStudy *study, const SamkitSymbol **symbols, int *count) {
    return call_run(study, list_symbols,
                    (Call){.keeps = ANSWER_SYMBOLS, .output = (void *)symbols, .output_size = count});
}

static void list_scenarios(Call *call) {
    const Results *results = call_results(call);
    SamkitScenario *scenarios = NEW(call->arena, SamkitScenario, results->outcomes.count);
    for (int s = 0; s < results->outcomes.count; s++) {
        const Outcome *outcome = &results->outcomes.items[s];
        scenarios[s] = (SamkitScenario){.name = own_text(call, outcome->name),
                                        .failure = text_copy(call->arena, worded(call->arena, outcome->failure)),
                                        .first_year = results->years.count ? results->years.first : 0,
                                        .year_count = outcome->years.count};
    }
    *(const SamkitScenario **)call_output(call) = scenarios;
    give_count(call, results->outcomes.count);
}

SamkitStatus samkit_scenarios(SamkitStudy *study, const SamkitScenario **scenarios, int *count) {
    return call_run(study, list_scenarios,
                    (Call){.keeps = ANSWER_SCENARIOS, .output = (void *)scenarios, .output_size = count});
}

static const Outcome *outcome_named(const Call *call, const char *name) {
    Outcomes outcomes = call_results(call)->outcomes;
    Texts names = {0};
    for (int s = 0; s < outcomes.count; s++) {
        if (text_equal(outcomes.items[s].name, name))
            return &outcomes.items[s];
        PUSH(call->arena, names, outcomes.items[s].name);
    }
    fail(STATUS_BAD_INPUT, CODE("unknown-scenario") "there is no scenario %s" ADVICE "; choose from %s", name,
         text_list(call->arena, names.items, names.count, names.count));
}

/* By slot. */
typedef struct {
    const double *base, *values;
} Comparison;

static Comparison comparison_in(const Call *call, const char *scenario, int year) {
    const Outcome *outcome = outcome_named(call, scenario), *baseline = call_results(call)->outcomes.items;
    Years years = call_results(call)->years;
    int y = year ? year - years.first : years.count - 1;
    if (year && (y < 0 || y >= years.count))
        fail(STATUS_BAD_INPUT,
             CODE("unknown-year") "these results have no year %d" ADVICE "; samkit_scenarios() gives their years",
             year);
    if (years.count ? y >= outcome->years.count : !outcome->values)
        fail(STATUS_INVALID, CODE("not-solved") "%s was not solved: %s", scenario,
             outcome->failure ? outcome->failure : "it is in another shard");
    if (!years.count)
        return (Comparison){call_instance(call)->base.items, outcome->values};
    return (Comparison){baseline->years.items[outcome == baseline ? 0 : y], outcome->years.items[y]};
}

static void list_array(Call *call) {
    Arena *arena = call->arena;
    const Instance *instance = call_instance(call);
    const char *name = call_text(call, 0, "symbol");
    const Statement *statement = model_symbol(instance->model, name);
    if (!statement || !symbol_kind(statement) || !symbol_of(instance, statement)->extent)
        fail(STATUS_BAD_INPUT,
             CODE("unknown-symbol") "%s has no input, parameter or variable %s%s" ADVICE
                                    "; samkit_symbols() lists them",
             instance->model->name, name, model_suggestion(arena, instance->model, name));
    Comparison slots = {instance->base.items, instance->base.items};
    if (call->texts[1])
        slots = comparison_in(call, call->texts[1], *(const int *)call->input);
    const Symbol *symbol = symbol_of(instance, statement);
    const Extent *extent = symbol->extent;
    const char **names = NEW(arena, const char *, instance->sam->accounts.count);
    const char **labels = NEW(arena, const char *, extent->count * extent->arity);
    for (int k = 0; k < extent->count * extent->arity; k++) {
        int account = extent->members.items[k];
        if (!names[account])
            names[account] = own_text(call, sam_name(instance->sam, account));
        labels[k] = names[account];
    }
    *(SamkitArray *)call_output(call) =
        (SamkitArray){.dimensions = extent->arity,
                      .count = extent->count,
                      .labels = labels,
                      .base = COPY(arena, slots.base + symbol->first_slot, extent->count),
                      .values = COPY(arena, slots.values + symbol->first_slot, extent->count)};
}

SamkitStatus samkit_array(SamkitStudy *study, const char *symbol, const char *scenario, int year, SamkitArray *array) {
    return call_run(study, list_array,
                    (Call){.keeps = ANSWER_ARRAY, .texts = {symbol, scenario}, .input = &year, .output = array});
}
