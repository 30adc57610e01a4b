/* A bucket sort. The bits of a double that is not negative rise with it, about as its logarithm does, so equal ranges
 * of bits spread welfare well. A full bucket is sorted in the same way over its own range. */
#include "survey/ranking.h"

#include <stdint.h>
#include <string.h>

enum { FEW_ENOUGH_TO_INSERT = 32 };

static uint64_t bits_of(double welfare) {
    uint64_t bits;
    memcpy(&bits, &welfare, sizeof bits);
    return bits;
}

/* Zeros have bucket 0 to themselves, as they would stretch the range. */
typedef struct {
    uint64_t least;
    int shift, count;
} Buckets;

static int bucket_of(Buckets buckets, double welfare) {
    return welfare == 0 ? 0 : 1 + (int)((bits_of(welfare) - buckets.least) >> buckets.shift);
}

static Buckets buckets_for(const double *welfare, int count) {
    uint64_t below_least = UINT64_MAX, most = 0;
    for (int i = 0; i < count; i++) {
        uint64_t bits = bits_of(welfare[i]);
        below_least = bits - 1 < below_least ? bits - 1 : below_least; /* a zero wraps round, and so is passed over */
        most = bits > most ? bits : most;
    }
    Buckets buckets = {.least = below_least + 1};
    while ((most - buckets.least) >> buckets.shift > (uint64_t)count)
        buckets.shift++;
    buckets.count = 2 + (int)((most - buckets.least) >> buckets.shift);
    return buckets;
}

static void insert_each(RankedRecord *ranked, int count) {
    for (int i = 1; i < count; i++) {
        if (ranked[i - 1].welfare <= ranked[i].welfare)
            continue;
        RankedRecord moving = ranked[i];
        int place = i;
        for (; place > 0 && ranked[place - 1].welfare > moving.welfare; place--)
            ranked[place] = ranked[place - 1];
        ranked[place] = moving;
    }
}

static void sort_bucket(Arena *arena, RankedRecord *bucket, int count) {
    int in_order = 1;
    while (in_order < count && bucket[in_order - 1].welfare <= bucket[in_order].welfare)
        in_order++;
    if (in_order == count)
        return;
    Arena *scratch = arena_new(arena);
    const RankedRecord *before = COPY(scratch, bucket, count);
    double *welfare = NEW(scratch, double, count);
    for (int i = 0; i < count; i++)
        welfare[i] = before[i].welfare;
    rank_by_welfare(scratch, welfare, count, bucket);
    for (int i = 0; i < count; i++)
        bucket[i].record = before[bucket[i].record].record;
    arena_free(scratch);
}

void rank_by_welfare(Arena *arena, const double *welfare, int count, RankedRecord *ranked) {
    Arena *scratch = arena_new(arena);
    const Buckets buckets = buckets_for(welfare, count);
    int *places = NEW(scratch, int, buckets.count);
    for (int i = 0; i < count; i++)
        places[bucket_of(buckets, welfare[i])]++;
    Ints full = {0}; /* the start and the size of each */
    for (int b = 0, start = 0; b < buckets.count; b++) {
        int size = places[b];
        if (size > FEW_ENOUGH_TO_INSERT) {
            PUSH(scratch, full, start);
            PUSH(scratch, full, size);
        }
        places[b] = start;
        start += size;
    }
    for (int i = 0; i < count; i++)
        ranked[places[bucket_of(buckets, welfare[i])]++] = (RankedRecord){.welfare = welfare[i], .record = i};
    for (int k = 0; k < full.count; k += 2)
        sort_bucket(scratch, ranked + full.items[k], full.items[k + 1]);
    insert_each(ranked, count);
    arena_free(scratch);
}
