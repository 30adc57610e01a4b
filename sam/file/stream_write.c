/* Writes a SAM's history, accounts and cells as XML. */
#include "sam/file/stream_write.h"

#include <math.h>

#include "base/encoding.h"
#include "base/number.h"
#include "base/system/system.h"
#include "sam/file/stream_cleaning.h"

/* With spaces between them, or NULL if there are none. */
static const char *listed_roles(Arena *arena, RoleSet roles) {
    if (!roles)
        return NULL;
    Buffer list = buffer_new(arena);
    for (Role role = ROLE_NONE + 1; role < ROLE_COUNT; role++)
        if (role_set_has(roles, role))
            buffer_format(&list, "%s%s", list.length ? " " : "", role_names[role]);
    return list.text;
}

static Element *accounts_element(Arena *arena, const Sam *sam) {
    Element *accounts = element_new(arena, "accounts");
    element_set(accounts, "title", sam->title);
    element_set(accounts, "units", sam->units);
    for (int i = 0; i < sam->accounts.count; i++) {
        const Account *account = &sam->accounts.items[i];
        Element *element = element_add(accounts, "account");
        element_set(element, "name", account->name);
        element_set(element, "role", account->role == ROLE_NONE ? NULL : role_names[account->role]);
        element_set(element, "guessed", account->guessed ? "true" : NULL);
        element_set(element, "rivals", listed_roles(arena, account->rivals));
        element_set(element, "subject", account->subject < 0 ? NULL : sam_name(sam, account->subject));
        element_set(element, "description", account->description);
        element_set(element, "heading", account->heading);
        element_set(element, "side", account->side == SIDE_BOTH ? NULL : account->side == SIDE_ROW ? "row" : "column");
        if (isfinite(account->printed_row_total))
            element_set_number(element, "printed-row-total", account->printed_row_total);
        if (isfinite(account->printed_column_total))
            element_set_number(element, "printed-column-total", account->printed_column_total);
    }
    for (int s = 0; s < sam->sets.count; s++) {
        const AccountSet *set = &sam->sets.items[s];
        Element *element = element_add(accounts, "set");
        element_set(element, "name", set->name);
        for (int i = 0; i < set->members.count; i++)
            element_add_text(element, "member", sam_name(sam, set->members.items[i]));
    }
    return accounts;
}

static void write_cells(Arena *arena, Buffer *out, const Sam *sam) {
    Buffer *names = NEW(arena, Buffer, sam->accounts.count);
    for (int i = 0; i < sam->accounts.count; i++) {
        names[i] = buffer_new(arena);
        buffer_escaped(&names[i], sam_name(sam, i));
    }
    buffer_text(out, " <cells>\n");
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (!isfinite(cell.value))
            fail(STATUS_INVALID,
                 CODE("number-too-large") PLACE("%s") ": the payment from %s to %s overflows" ADVICE
                                                      "; use larger units",
                 sam->source, sam_name(sam, cell.column), sam_name(sam, cell.row));
        buffer_text(out, "  <cell row=\"");
        buffer_append(out, names[cell.row].text, names[cell.row].length);
        buffer_text(out, "\" column=\"");
        buffer_append(out, names[cell.column].text, names[cell.column].length);
        buffer_text(out, "\" value=\"");
        buffer_number(out, cell.value);
        buffer_text(out, "\"/>\n");
    }
    buffer_text(out, " </cells>\n");
}

/* Writes by its number each character that is not ASCII, and each ?, which is what a shell leaves of one. */
static void append_as_ascii(Buffer *out, const char *text) {
    while (*text) {
        size_t length = utf8_length(text);
        if (length > 1 || *text == '?')
            buffer_format(out, "&#%lu;", utf8_code_point(text, length));
        else
            buffer_char(out, *text);
        text += length ? length : 1;
    }
}

/* Windows PowerShell 5 keeps only ASCII in a pipe. So on Windows the stream is made ASCII, and elsewhere it is marked
 * so that the damage would show. `rest` is where the root's attributes end. */
static void guard_encoding(Arena *scratch, Buffer *out, size_t rest) {
    if (!system_may_recode() && text_is_ascii(out->text + rest, out->length - rest))
        return;
    const char *text = text_copy(scratch, out->text + rest);
    out->length = rest;
    if (system_may_recode()) {
        append_as_ascii(out, text);
    } else {
        buffer_text(out, " encoding-check=\"" STREAM_CHECK_LETTER "\"");
        buffer_text(out, text);
    }
}

void stream_write(Buffer *out, const Sam *sam, const Element *later_parts) {
    Arena *scratch = arena_new(out->arena);
    buffer_format(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<samkit version=\"%d\"", STREAM_VERSION);
    size_t after_version = out->length;
    buffer_text(out, ">\n");
    Element *history = element_new(scratch, "history");
    for (int i = 0; i < sam->history.count; i++)
        element_add_text(history, "command", sam->history.items[i]);
    element_write(out, history, 1);
    element_write(out, accounts_element(scratch, sam), 1);
    write_cells(scratch, out, sam);
    const Element *cleaning = cleaning_element(scratch, sam);
    if (cleaning)
        element_write(out, cleaning, 1);
    for (int i = 0; later_parts && i < later_parts->children.count; i++)
        element_write(out, later_parts->children.items[i], 1);
    buffer_text(out, "</samkit>\n");
    guard_encoding(scratch, out, after_version);
    arena_free(scratch);
}
