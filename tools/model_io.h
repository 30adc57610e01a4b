/* The options that name a model and its parameters. */
#ifndef TOOLS_MODEL_IO_H
#define TOOLS_MODEL_IO_H

#include "study/calibrate.h"
#include "tools/sam_io.h"

extern const Option model_options[];

const Model *option_model(const Invocation *call, const char *name); /* the model that it names, or NULL */
ModelChoice command_model_choice(const Invocation *call);

#endif
