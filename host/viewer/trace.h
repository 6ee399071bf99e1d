/* The marks and the probed line. All that they say comes from the decoder's own trace. */
#ifndef VIEWER_TRACE_H
#define VIEWER_TRACE_H

#include "viewer/document.h"

/* Each plays the document's frame once more, after document_draw has succeeded. */
bool trace_marks(document *doc, host_error *error);
bool trace_probe(document *doc, uint32_t x, uint32_t y, host_error *error);

#endif
