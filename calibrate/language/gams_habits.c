/* Tables of what GAMS writes, each with what to write here instead. */
#include "calibrate/language/gams_habits.h"

#include "base/label.h"
#include "calibrate/language/lexer.h"

typedef struct {
    const char *gams, *remedy;
} Habit;

static const char BASE_VALUE[] = "write the name alone, and give its base value where it is declared";
static const char BOUND[] =
    "prices keep their sign by themselves; write any other bound as 'A >= B complements C >= D'";
static const char ONE_EACH[] = "declare each on a line of its own, as a price, quantity, value or rate";

static const Habit marks[] = {
    {"**", "write a power as x ^ y"},
    {"<>", "write != for 'not equal'"},
    {"==", "write a single ="},
    {"=e=", "write a single ="},
    {"=g=", "write 'A >= B complements C >= 0', with the variable C that is zero unless it binds"},
    {"=l=", "write 'A <= B complements C >= 0', with the variable C that is zero unless it binds"},
    {"$", "write a condition with if, as in [c in commodity if x[c] > 0]"},
    {"..", "write a colon, as in 'equation NAME[c in commodity]: left = right'"},
    {".fx", "write 'fix NAME'"},
    {".lo", BOUND},
    {".up", BOUND},
    {".l", BASE_VALUE},
    {";", "remove it, as a statement ends where the next starts"},
    {0}};

static const Habit functions[] = {{"log", "write ln(x)"},
                                  {"log10", "write ln(x) / ln(10)"},
                                  {"log2", "write ln(x) / ln(2)"},
                                  {"card", "write count(SET)"},
                                  {"sqr", "write x ^ 2"},
                                  {"power", "write x ^ y"},
                                  {"rpower", "write x ^ y"},
                                  {"sameas", "write h = hp for two indices, or h in 'LAB' for an account"},
                                  {"ord", "members have no numbers here; give them some in a data table"},
                                  {"ifthen", "write 'if CONDITION then x else y'"},
                                  {0}};

static const Habit operators[] = {{"eq", "write ="},
                                  {"ne", "write !="},
                                  {"lt", "write <"},
                                  {"le", "write <="},
                                  {"gt", "write >"},
                                  {"ge", "write >="},
                                  {0}};

static const Habit statements[] = {{"variable", ONE_EACH},
                                   {"variables", ONE_EACH},
                                   {"positive", ONE_EACH},
                                   {"scalar", "write 'parameter NAME = VALUE'"},
                                   {"scalars", "write 'parameter NAME = VALUE' for each"},
                                   {"alias", "remove it, as any index can run over any set: sum(hp in household: ...)"},
                                   {"solve", "remove it, as sam-solve solves the model"},
                                   {0}};

static _Noreturn void refuse(Place place, const Habit *habit) {
    place_fail(place, STATUS_BAD_INPUT, CODE("model-syntax") "%s is GAMS's form" ADVICE "; %s", habit->gams,
               habit->remedy);
}

static bool starts_in_any_case(const char *text, const char *lower_case) {
    for (; *lower_case; text++, lower_case++) {
        int letter = *text >= 'A' && *text <= 'Z' ? *text - 'A' + 'a' : *text;
        if (letter != *lower_case)
            return false;
    }
    return true;
}

void refuse_gams_mark(const char *at, Place place) {
    if (*at == '*' && place.column == 1)
        refuse(place, &(Habit){.gams = "*", .remedy = "start a comment with #"});
    for (const Habit *habit = marks; habit->gams; habit++)
        if (starts_in_any_case(at, habit->gams))
            refuse(place, habit);
}

void refuse_gams_word(const Token *token, GamsWord use) {
    static const Habit *const tables[] = {
        [GAMS_FUNCTION] = functions, [GAMS_OPERATOR] = operators, [GAMS_STATEMENT] = statements};
    for (const Habit *habit = tables[use]; token->kind == TOKEN_NAME && habit->gams; habit++)
        if (label_same(token->text, habit->gams))
            refuse(token->place, habit);
}

void refuse_comparison_with_account(const Token *index, const Token *relation, const Token *account) {
    bool is_equal = token_is(relation, "=");
    if ((is_equal || token_is(relation, "!=")) && index->kind == TOKEN_NAME &&
        (account->kind == TOKEN_SELECTOR || account->kind == TOKEN_TEXT))
        place_fail(account->place, STATUS_BAD_INPUT,
                   CODE("model-syntax") "an account in quotes is a set" ADVICE "; write %s %s '%s'", index->text,
                   is_equal ? "in" : "not in", account->text);
}
