/* The step that finds the SAM in a file. */
#ifndef STUDY_STEPS_READ_H
#define STUDY_STEPS_READ_H

#include "sam/find/settings.h"
#include "study/settings.h"

ReadSettings reading_settings(const Settings *settings);

#endif
