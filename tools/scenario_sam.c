/* Checks --sam and --year, and gives the SAM that they name. */
#include "tools/scenario_sam.h"

#include "sam/file/write.h"

void scenario_sam_check_options(Invocation *call) {
    if (!option_given(call, "sam")) {
        if (option_given(call, "year"))
            fail(STATUS_BAD_INPUT, "--year chooses the year of a SAM; add --sam SCENARIO, or remove it");
        return;
    }
    if (text_equal(call->format, "text") && !option_given(call, "to"))
        call->format = "xml";
    Texts formats = text_split(call->arena, SAM_FORMATS, ',');
    if (text_position(formats.items, formats.count, call->format) < 0)
        fail(STATUS_BAD_INPUT, "a SAM cannot be written as %s; choose from %s", call->format, SAM_FORMATS);
}

Sam *scenario_sam(const Invocation *call, const Report *report) {
    int year = option_given(call, "year") ? option_integer(call, "year", 0, LATEST_YEAR) : NO_YEAR;
    return report_sam_in(report, option_text(call, "sam"), year);
}
