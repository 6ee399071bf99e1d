/* In DOS the surface's code lies in the program's segment, because the whole library would not fit
 * in one. Only code in the library's segment can call through a pointer to a painter, so this one
 * function stays there. See dos/kit/runtime/gates.S. */
#ifndef DRAW_SURFACE_CALL_PAINTER_H
#define DRAW_SURFACE_CALL_PAINTER_H

#include "../context.h"

void cegdraw_call_painter(cegdraw *c, const record *shape, record_painter painter);

#endif
