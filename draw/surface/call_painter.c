#include "call_painter.h"

void cegdraw_call_painter(cegdraw *c, const record *shape, record_painter painter) {
    painter(&c->target, shape, &c->pen);
}
