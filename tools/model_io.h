/* What the commands that lay a model over a SAM share. */
#ifndef TOOLS_MODEL_IO_H
#define TOOLS_MODEL_IO_H

#include "calibrate/inputs.h"
#include "tools/sam_io.h"

extern const Option model_options[];

typedef struct {
    Sam *sam; /* with its roles */
    const Model *model;
    Inputs inputs;
} ModelInput;

ModelInput command_read_model(const Invocation *call);

#endif
