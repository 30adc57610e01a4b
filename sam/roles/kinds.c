/* Who pays whom in a SAM, and how much: all that the guesser knows of the circular flow. */
#include "sam/roles/kinds.h"

enum {
    ACTIVITY = 1 << KIND_ACTIVITY,
    COMMODITY = 1 << KIND_COMMODITY,
    SECTOR = 1 << KIND_SECTOR,
    MARGIN = 1 << KIND_MARGIN,
    FACTOR = 1 << KIND_FACTOR,
    HOUSEHOLD = 1 << KIND_HOUSEHOLD,
    ENTERPRISE = 1 << KIND_ENTERPRISE,
    GOVERNMENT = 1 << KIND_GOVERNMENT,
    TAX = 1 << KIND_TAX,
    SAVINGS = 1 << KIND_SAVINGS,
    WORLD = 1 << KIND_WORLD,
    TRANSFER = 1 << KIND_TRANSFER,
    BUNDLE = 1 << KIND_BUNDLE,
    GOODS = ACTIVITY | COMMODITY | SECTOR,
    FINAL_BUYERS = HOUSEHOLD | GOVERNMENT | SAVINGS | WORLD | BUNDLE,
    INSTITUTIONS = HOUSEHOLD | ENTERPRISE | GOVERNMENT | WORLD
};

/* A kind is paid `usually`, `sometimes` or `rarely` by those listed, and never by the rest. The first habit reads:
 * an activity pays at least 2% of its spending to factors, and paying them nothing counts 3 against it. */
const KindFacts kind_facts[KIND_COUNT] = {
    [KIND_ACTIVITY] = {.role = ROLE_ACTIVITY,
                       .usually = COMMODITY,
                       .sometimes = HOUSEHOLD | WORLD | GOVERNMENT | TAX, /* home consumption, exports, subsidies */
                       .rarely = ACTIVITY | MARGIN | SAVINGS,
                       .habits = {{PAYS, AT_LEAST, 0.02, FACTOR, .cost = 3},
                                  {PAYS, AT_MOST, 0.35, TAX | GOVERNMENT, .cost = 4},
                                  {PAYS, AT_MOST, 0.05, HOUSEHOLD | ENTERPRISE | SAVINGS, .cost = 6},
                                  {RECEIVES, AT_LEAST, 0.2, COMMODITY | HOUSEHOLD | WORLD, .cost = 2},
                                  {RECEIVES, AT_LEAST, 0.005, COMMODITY, .cost = 1.5}}},

    [KIND_COMMODITY] = {.role = ROLE_COMMODITY,
                        .usually = ACTIVITY | MARGIN | FINAL_BUYERS,
                        .sometimes = COMMODITY | SECTOR | ENTERPRISE | TAX,
                        .rarely = TRANSFER,
                        .habits = {{PAYS, AT_LEAST, 0.3, GOODS | MARGIN | WORLD, .cost = 4},
                                   {PAYS, AT_LEAST, 0.05, ACTIVITY | WORLD, .cost = 2},
                                   {PAYS, AT_MOST, 0.3, COMMODITY, .cost = 2},
                                   {PAYS, AT_MOST, 0.1, FACTOR, .cost = 4},
                                   {RECEIVES, AT_LEAST, 0.001, GOODS | WORLD, .cost = 0.15}}},

    [KIND_SECTOR] = {.role = ROLE_SECTOR,
                     .usually = SECTOR | MARGIN | FINAL_BUYERS,
                     .sometimes = ENTERPRISE | TAX,
                     .rarely = ACTIVITY | COMMODITY | TRANSFER,
                     .habits = {{PAYS, AT_LEAST, 0.02, FACTOR, .cost = 2.5},
                                {PAYS, AT_MOST, 0.25, TAX | GOVERNMENT, .cost = 6},
                                {PAYS, AT_MOST, 0.05, HOUSEHOLD | ENTERPRISE | SAVINGS, .cost = 6},
                                {PAYS, AT_MOST, 0.3, COMMODITY | ACTIVITY, .cost = 2},
                                {RECEIVES, AT_LEAST, 0.001, FINAL_BUYERS, .cost = 1.2},
                                {RECEIVES, AT_LEAST, 0.001, SECTOR | HOUSEHOLD | BUNDLE, .cost = 1.5}},
                     .cost_of_first = 0.5,
                     .cost_of_another = 0.02},

    [KIND_MARGIN] = {.role = ROLE_MARGIN,
                     .usually = COMMODITY | SECTOR,
                     .sometimes = ACTIVITY | WORLD,
                     .rarely = HOUSEHOLD | GOVERNMENT | SAVINGS | MARGIN,
                     .habits = {{PAYS, AT_LEAST, 0.95, GOODS, .cost = 5}},
                     .cost_of_first = 0.3,
                     .cost_of_another = 0.6},

    [KIND_FACTOR] = {.role = ROLE_FACTOR,
                     .usually = ACTIVITY | SECTOR | WORLD,
                     .sometimes = COMMODITY | HOUSEHOLD | GOVERNMENT,
                     .rarely = FACTOR | ENTERPRISE | TAX | TRANSFER,
                     .habits = {{RECEIVES, AT_LEAST, 0.3, GOODS, .cost = 3},
                                {RECEIVES, AT_LEAST, 0.1, ACTIVITY | SECTOR, .cost = 2.5},
                                {PAYS, AT_LEAST, 0.1, HOUSEHOLD | ENTERPRISE | WORLD | SAVINGS | TRANSFER,
                                 .cost = 2.9}},
                     .cost_of_none = 3,
                     .comes_in_stages = true},

    [KIND_HOUSEHOLD] = {.role = ROLE_HOUSEHOLD,
                        .usually = FACTOR | INSTITUTIONS | TRANSFER,
                        .sometimes = SAVINGS, /* dissaving */
                        .rarely = GOODS | TAX,
                        .habits = {{PAYS, AT_LEAST, 0.3, GOODS | BUNDLE, .cost = 7},
                                   {PAYS, AT_MOST, 0.4, TAX | GOVERNMENT, .cost = 4},
                                   {PAYS, AT_MOST, 0.05, FACTOR, .cost = 6},
                                   {RECEIVES, AT_LEAST, 0.02, FACTOR, .cost = 2},
                                   {RECEIVES, AT_MOST, 0.2, HOUSEHOLD, .cost = 3},
                                   {RECEIVES, AT_MOST, 0.8, WORLD, .cost = 2},
                                   {RECEIVES, AT_MOST, 0.1, GOODS, .cost = 6}},
                        .cost_of_none = 3,
                        .comes_in_stages = true},

    [KIND_ENTERPRISE] = {.role = ROLE_ENTERPRISE,
                         .usually = FACTOR | INSTITUTIONS | TRANSFER,
                         .rarely = GOODS | SAVINGS,
                         .habits = {{RECEIVES, AT_LEAST, 0.1, FACTOR, .cost = 3},
                                    {PAYS, AT_MOST, 0.1, GOODS | BUNDLE, .cost = 6},
                                    {PAYS, AT_LEAST, 0.05, HOUSEHOLD | TRANSFER, .cost = 1.5},
                                    {PAYS, AT_LEAST, 0.01, HOUSEHOLD | GOVERNMENT | TAX | SAVINGS, .cost = 2.5}},
                         .cost_of_first = 0.3,
                         .cost_of_another = 0.5,
                         .comes_in_stages = true},

    [KIND_GOVERNMENT] = {.role = ROLE_GOVERNMENT,
                         .usually = TAX | FACTOR | INSTITUTIONS | TRANSFER,
                         .sometimes = GOODS | SAVINGS,
                         .habits = {{PAYS, AT_LEAST, 0.1, COMMODITY | SECTOR | FACTOR | BUNDLE, .cost = 2},
                                    {PAYS, AT_MOST, 0.3, ACTIVITY, .cost = 2},
                                    {PAYS, AT_MOST, 0.3, FACTOR, .cost = 1},
                                    {RECEIVES, AT_LEAST, 0.05, TAX | GOODS | GOVERNMENT, .cost = 2.5},
                                    {RECEIVES, AT_MOST, 0.7, GOODS, .cost = 2.5},
                                    {RECEIVES, AT_MOST, 0.4, FACTOR, .cost = 4},
                                    {RECEIVES, AT_MOST, 0.2, SAVINGS, .cost = 3}},
                         .cost_of_none = 2,
                         .cost_of_another = 1.5},

    [KIND_TAX] = {.role = ROLE_TAX,
                  .usually = GOODS | FACTOR | HOUSEHOLD | ENTERPRISE | BUNDLE,
                  .sometimes = GOVERNMENT | SAVINGS | WORLD,
                  .rarely = MARGIN | TAX | TRANSFER,
                  .habits = {{PAYS, AT_LEAST, 0.9, GOVERNMENT | TAX, .cost = 3}},
                  .cost_of_first = 0.1,
                  .cost_of_another = 0.05},

    [KIND_SAVINGS] = {.role = ROLE_SAVINGS,
                      .usually = INSTITUTIONS | SAVINGS,
                      .sometimes = FACTOR | ACTIVITY | SECTOR | TRANSFER, /* depreciation, capital transfers */
                      .rarely = COMMODITY | TAX,
                      .habits = {{PAYS, AT_LEAST, 0.8, GOODS | SAVINGS | WORLD, .cost = 5},
                                 {PAYS, AT_LEAST, 0.1, GOODS | SAVINGS, .cost = 2},
                                 {RECEIVES, AT_MOST, 0.4, FACTOR, .cost = 2},
                                 {RECEIVES, AT_LEAST, 0.001, HOUSEHOLD | ENTERPRISE | FACTOR | SAVINGS, .cost = 2}},
                      .cost_of_none = 2,
                      .cost_of_another = 0.4,
                      .comes_in_stages = true},

    [KIND_WORLD] = {.role = ROLE_WORLD,
                    .usually =
                        COMMODITY | SECTOR | FACTOR | HOUSEHOLD | ENTERPRISE | GOVERNMENT | SAVINGS | TRANSFER | WORLD,
                    .sometimes = ACTIVITY | MARGIN | TAX | BUNDLE,
                    .habits = {{RECEIVES, AT_LEAST, 0.4, GOODS, .cost = 4},
                               {PAYS, AT_LEAST, 0.1, GOODS, .cost = 2},
                               {PAYS, AT_LEAST, 0.001, SAVINGS | INSTITUTIONS | TRANSFER, .cost = 0.7},
                               {PAYS, AT_MOST, 0.1, FACTOR, .cost = 8}},
                    .cost_of_none = 1.5,
                    .cost_of_another = 2,
                    .comes_in_stages = true},

    [KIND_TRANSFER] = {.role = ROLE_PASS_THROUGH,
                       .usually = INSTITUTIONS,
                       .sometimes = FACTOR | TRANSFER,
                       .rarely = GOODS | TAX | SAVINGS,
                       .habits = {{PAYS, AT_LEAST, 0.5, INSTITUTIONS | TRANSFER, .cost = 3},
                                  {PAYS, AT_MOST, 0.9, GOVERNMENT, .cost = 2},
                                  {PAYS, AT_MOST, 0.02, TAX | SAVINGS, .cost = 4},
                                  {RECEIVES, AT_MOST, 0.2, FACTOR, .cost = 0.5}},
                       .cost_of_first = 0.6,
                       .cost_of_another = 0.6},

    [KIND_BUNDLE] = {.role = ROLE_PASS_THROUGH,
                     .usually = HOUSEHOLD,
                     .sometimes = GOVERNMENT | WORLD,
                     .habits = {{PAYS, AT_LEAST, 0.5, COMMODITY | SECTOR, .cost = 6},
                                {PAYS, AT_MOST, 0.25, TAX, .cost = 4},
                                {RECEIVES, AT_MOST, 0.5, WORLD, .cost = 2}},
                     .cost_of_first = 1.2,
                     .cost_of_another = 0.05}};

Frequency payment_frequency(Kind receiver, Kind payer) {
    const KindFacts *facts = &kind_facts[receiver];
    if (facts->usually >> payer & 1)
        return USUALLY;
    if (facts->sometimes >> payer & 1)
        return SOMETIMES;
    return facts->rarely >> payer & 1 ? RARELY : NEVER;
}

Kind kind_of_role(Role role) {
    if (role_is_margin(role))
        return KIND_MARGIN;
    if (role_is_factor(role))
        return KIND_FACTOR;
    if (role_is_tax(role))
        return KIND_TAX;
    switch (role) {
    case ROLE_ACTIVITY:
        return KIND_ACTIVITY;
    case ROLE_COMMODITY:
        return KIND_COMMODITY;
    case ROLE_SECTOR:
        return KIND_SECTOR;
    case ROLE_HOUSEHOLD:
    case ROLE_NON_PROFIT:
        return KIND_HOUSEHOLD;
    case ROLE_ENTERPRISE:
    case ROLE_FINANCIAL_ENTERPRISE:
        return KIND_ENTERPRISE;
    case ROLE_GOVERNMENT:
        return KIND_GOVERNMENT;
    case ROLE_WORLD:
        return KIND_WORLD;
    case ROLE_PROPERTY_INCOME:
    case ROLE_CURRENT_TRANSFERS:
        return KIND_TRANSFER;
    default:
        return role_family(role) == FAMILY_CAPITAL ? KIND_SAVINGS : KIND_UNKNOWN;
    }
}

RoleSet roles_of_kind(Kind kind) {
    RoleSet roles = 0;
    for (Role role = ROLE_NONE + 1; role < ROLE_COUNT; role++)
        roles |= kind_of_role(role) == kind ? ROLE_BIT(role) : 0;
    return roles;
}

bool kind_is_production(Kind kind) {
    return GOODS >> kind & 1;
}
