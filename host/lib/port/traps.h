/* The traps of docs/reference/porting.md, and how each shows in a capture of CEGPORT.COM. */
#ifndef HOST_PORT_TRAPS_H
#define HOST_PORT_TRAPS_H

#include "port/observed.h"

typedef enum { PORT_RIGHT, PORT_WRONG, PORT_UNTESTED, PORT_VERDICTS } port_verdict;

typedef struct {
    const char *name; /* as in docs/reference/porting.md */
    port_verdict (*judge)(const port_observed *observed);
    const char *right;
    const char *fault;
    const char *cure;
} port_trap;

/* The array ends with an element whose name is NULL. */
extern const port_trap port_traps[];

#endif
