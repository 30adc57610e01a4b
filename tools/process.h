/* Settings of the whole process, which the library leaves to its caller. */
#ifndef TOOLS_PROCESS_H
#define TOOLS_PROCESS_H

/* Call this first in main(). */
void prepare_process(void);
/* Lets the next command of a pipeline start, while this one frees its memory and leaves. */
void end_output(void);

#endif
