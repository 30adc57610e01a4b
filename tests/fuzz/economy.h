/* An invented economy, small enough to calibrate on every trial. */
#ifndef TESTS_FUZZ_ECONOMY_H
#define TESTS_FUZZ_ECONOMY_H

#include "sam/file/read.h"
#include "sam/roles/accounts.h"

static inline Sam *small_economy(Arena *arena) {
    static const char cells[] = ",c1,c2,a1,a2,lab,cap,hh,tax,gov,sav,world\n"
                                "c1,,,10,20,,,50,,5,10,15\n"
                                "c2,,,20,10,,,55,,5,10,10\n"
                                "a1,90,,,,,,,,,,\n"
                                "a2,,90,,,,,,,,,\n"
                                "lab,,,40,25,,,,,,,\n"
                                "cap,,,20,35,,,,,,,\n"
                                "hh,,,,,65,55,,,,,\n"
                                "tax,5,5,,,,,,,,,\n"
                                "gov,,,,,,,,10,,,\n"
                                "sav,,,,,,,15,,,,5\n"
                                "world,15,15,,,,,,,,,\n";
    static const char roles[] = "roles: {commodity: [c1, c2], activity: [a1, a2], labour: [lab], capital: [cap], "
                                "household: [hh], sales-tax: [tax], government: [gov], savings: [sav], world: [world]}";
    Sam *sam = sam_read(arena, (File){"economy", cells, sizeof cells - 1}, &(ReadSettings){0});
    accounts_apply(sam, (File){"roles", roles, sizeof roles - 1});
    return sam;
}

#endif
