/* Recognises, in several languages, the words for totals, checks, missing values and the SAM itself. */
#include "sam/find/words.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "base/label.h"

static bool matches_any(const char *const *patterns, int count, const char *text) {
    for (int i = 0; i < count; i++)
        if ((*patterns[i] == '*' || *patterns[i] == *text) && text_matches(patterns[i], text))
            return true;
    return false;
}

static bool is_total_word(const char *key) {
    static const char *const patterns[] = {
        "tot",    "tot.",    "totaux",  "totaal*",    "sum",      "sum:",     "suma",      "summe*",  "soma",
        "somme",  "rowsum*", "colsum*", "columnsum*", "all",      "gesamt*",  "insgesamt", "toplam*", "jumlah*",
        "razem",  "ogółem",  "celkem",  "ukupno",     "összesen", "yhteensä", "tổng*",     "σύνολο",  "итого*",
        "всего*", "разом",   "المجموع", "جمع",        "รวม*",     "合计",     "合計",      "总计",    "總計",
        "小计",   "小計",    "計",      "합계",       "총계",     "소계"};
    return strstr(key, "total") || matches_any(patterns, COUNT_OF(patterns), key);
}

bool key_suggests_total(const char *key) {
    const char *inner = key ? strrchr(key, '.') : NULL; /* the second of two levels */
    return key && (is_total_word(key) || (inner && is_total_word(inner + 1)));
}

bool key_suggests_check(const char *key) {
    static const char *const patterns[] = {"*check*",   "*diff*", "*share*", "*%*",
                                           "*balance*", "gap*",   "*error*", "*discrep*"};
    return key && matches_any(patterns, COUNT_OF(patterns), key);
}

bool entry_is_placeholder(const Entry *entry) {
    static const char *const marks[] = {".",  "..",  "...",  "…",   "·",    ":",   "--",   "---", "x",
                                        "na", "n/a", "n.a.", "n.a", "n.d.", "nan", "null", "nil"};
    for (int i = 0; entry->kind == ENTRY_TEXT && i < COUNT_OF(marks); i++)
        if ((unsigned char)*marks[i] == tolower((unsigned char)*entry->text) && strcasecmp(marks[i], entry->text) == 0)
            return true;
    return false;
}

bool entry_is_words(const Entry *entry) {
    if (entry->kind != ENTRY_TEXT || entry_is_placeholder(entry))
        return false;
    const char *unsigned_text = entry->text + strspn(entry->text, "+-($");
    return !isdigit((unsigned char)*unsigned_text) || strchr(entry->text, ' ');
}

bool words_put_payer_first(Arena *arena, const char *first, const char *second) {
    static const char *const payers[] = {"from",     "pay*r*",  "paying*",  "paidby",  "send*",   "spend*",
                                         "expend*",  "outlay*", "buyer*",   "source*", "origin*", "orige*",
                                         "pagador*", "gasto*",  "dépense*", "von"};
    static const char *const receivers[] = {"to",       "recei*",   "recipient*", "recept*", "payee*",
                                            "paidto",   "income*",  "seller*",    "target*", "destin*",
                                            "ingreso*", "recette*", "nach"};
    return matches_any(payers, COUNT_OF(payers), label_key(arena, first)) &&
           matches_any(receivers, COUNT_OF(receivers), label_key(arena, second));
}

static void add_word(NameHints *hints, const char *word) {
    static const char *const sam[] = {"sam", "sams", "mcs", "m?crosam", "sambal", "balsam"};
    static const char *const lesser[] = {"old",      "prior",  "raw",    "unbal*",   "init*",     "orig*",
                                         "copy",     "backup", "draft",  "macro*",   "share*",    "coef*",
                                         "multipl*", "diff*",  "check*", "percent*", "propensit*"};
    if (matches_any(sam, COUNT_OF(sam), word))
        hints->says_sam = true;
    if (matches_any(lesser, COUNT_OF(lesser), word))
        hints->says_lesser = true;
}

NameHints name_hints(Arena *arena, const char *name) {
    static const char *const phrases[] = {"*socialaccount*", "*contabilidad*social*", "*comptabilit*social*"};
    if (!name)
        return (NameHints){0};
    const char *key = label_key(arena, name);
    bool is_mixed_case = strpbrk(name, "abcdefghijklmnopqrstuvwxyz") != NULL;
    NameHints hints = {.says_sam =
                           matches_any(phrases, COUNT_OF(phrases), key) || (is_mixed_case && strstr(name, "SAM")),
                       .says_only_sam = text_equal(key, "sam")};
    char *letters = label_fold(arena, name);
    for (char *at = letters; *at; at++)
        if (*at < 'a' || *at > 'z')
            *at = ' ';
    Texts words = text_split(arena, letters, ' ');
    for (int i = 0; i < words.count; i++)
        add_word(&hints, words.items[i]);
    return hints;
}
