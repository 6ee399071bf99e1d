/* Saves the frame as a PNG. */
#ifndef VIEWER_SAVE_H
#define VIEWER_SAVE_H

#include "viewer/model.h"

/* In the present folder, under a name that nothing has. A message says how it went. */
void save_frame(viewer_model *m);

#endif
