/* Saves the frame in the present folder, under a name that nothing has. A message says how it
 * went. */
#ifndef VIEWER_SAVE_H
#define VIEWER_SAVE_H

#include "export/export.h"
#include "viewer/model.h"

/* As an RGB PNG. */
void save_frame(viewer_model *m);
/* A capture gets the frames from the anchor to this one. */
void save_export(viewer_model *m, export_format format);

#endif
