/* Tells from a line's label and expression whether it is a percentage or money. */
#include "report/results/unit.h"

#include <math.h>
#include <string.h>

#include "report/document/document.h"

static const double NOISE = 1e-10; /* of the base, or of the scale of money */

/* What an expression is, as far as the model's declarations tell. */
typedef enum { KIND_UNKNOWN, KIND_PURE, KIND_PRICE, KIND_QUANTITY, KIND_MONEY } Kind;

static Kind kind_of_symbol(const Statement *symbol) {
    static const Kind kinds[] = {[MEASURE_PRICE] = KIND_PRICE,
                                 [MEASURE_QUANTITY] = KIND_QUANTITY,
                                 [MEASURE_VALUE] = KIND_MONEY,
                                 [MEASURE_RATE] = KIND_PURE};
    return symbol->kind == STATEMENT_VARIABLE ? kinds[symbol->measure] : KIND_UNKNOWN;
}

static Kind kind_of_product(Kind a, Kind b) {
    if (a == KIND_PURE || b == KIND_PURE)
        return a == KIND_PURE ? b : a;
    Kind other = a == KIND_PRICE ? b : a;
    bool priced = a == KIND_PRICE || b == KIND_PRICE;
    return priced && (other == KIND_QUANTITY || other == KIND_MONEY) ? KIND_MONEY : KIND_UNKNOWN;
}

static Kind kind_of(const Model *model, const Node *node) {
    if (node->kind == NODE_SYMBOL)
        return kind_of_symbol(&model->statements.items[node->reference]);
    if (node->kind == NODE_SAM || node->kind == NODE_NUMBER)
        return node->kind == NODE_SAM ? KIND_MONEY : KIND_PURE;
    if (!node->parts.count)
        return KIND_UNKNOWN;
    Kind first = kind_of(model, node->parts.items[0]);
    Kind second = node->parts.count == 2 ? kind_of(model, node->parts.items[1]) : KIND_UNKNOWN;
    switch (node->kind) {
    case NODE_NEGATE:
    case NODE_ABS:
    case NODE_BASE:
    case NODE_SUM:
        return first;
    case NODE_ADD:
    case NODE_SUBTRACT:
        return first == KIND_UNKNOWN ? second : first;
    case NODE_MULTIPLY: /* a number may change the units, as in 1000 * YG */
        if (node->parts.items[0]->kind == NODE_NUMBER || node->parts.items[1]->kind == NODE_NUMBER)
            return KIND_UNKNOWN;
        return kind_of_product(first, second);
    default:
        return KIND_UNKNOWN;
    }
}

/* As in "Tax, % of GDP", and not in "Revenue from the 10% tariff". */
static bool says_percent(const char *label) {
    for (const char *mark = strchr(label, '%'); mark; mark = strchr(mark + 1, '%')) {
        const char *before = mark;
        while (before > label && before[-1] == ' ')
            before--;
        if (before == label || before[-1] < '0' || before[-1] > '9')
            return true;
    }
    return false;
}

Unit unit_of_line(const Model *model, const TableLine *line, bool from_zero) {
    if (line->show == SHOW_PERCENT)
        return (Unit){.show = SHOW_PERCENT, .percent = true};
    bool money = kind_of(model, line->value) == KIND_MONEY;
    return (Unit){.show = line->show,
                  .money = money,
                  .percent = !money && says_percent(line->label),
                  .from_zero = from_zero && line->show == SHOW_LEVEL};
}

Unit unit_of_variable(const Statement *variable) {
    bool percent = variable->measure == MEASURE_PRICE || variable->measure == MEASURE_QUANTITY;
    return (Unit){
        .show = percent ? SHOW_PERCENT : SHOW_CHANGE, .percent = percent, .money = variable->measure == MEASURE_VALUE};
}

bool unit_equal(Unit a, Unit b) {
    return a.show == b.show && a.percent == b.percent && a.money == b.money && a.from_zero == b.from_zero;
}

const char *unit_words(Arena *arena, Unit unit, const char *against, const Sam *sam) {
    if (unit.show == SHOW_PERCENT)
        return text_format(arena, "%% change from %s", against);
    if (unit.from_zero)
        return unit.money ? text_format(arena, "in %s", money_unit(sam)) : NULL;
    const char *what = unit.show == SHOW_CHANGE ? text_format(arena, "change from %s", against) : "level";
    if (unit.percent && unit.show == SHOW_CHANGE)
        return text_format(arena, "%s, in percentage points", what);
    return unit.money ? text_format(arena, "%s, in %s", what, money_unit(sam)) : what;
}

Format unit_format(Unit unit) {
    return (Format){.is_change = unit.show != SHOW_LEVEL || unit.from_zero,
                    .percent = unit.percent && unit.show != SHOW_CHANGE};
}

double unit_denoised(Unit unit, const Instance *instance, double base, double figure) {
    double scale = unit.percent ? 100 : fabs(base);
    if (!unit.percent && (unit.money || base == 0))
        scale = fmax(scale, unit.money ? instance->largest_flows / 100 : 1);
    return fabs(figure) < NOISE * scale ? 0 : figure;
}
