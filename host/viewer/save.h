/* Saves and exports. Each goes into the present folder, under a name that nothing has yet, and a
 * message gives the file's name or the error. */
#ifndef VIEWER_SAVE_H
#define VIEWER_SAVE_H

#include "viewer/layout.h"
#include "writers/export.h"

/* Saves the frame as an RGB PNG. During a comparison it has both sides, the line and the labels. */
void save_picture(viewer_scene *s);
/* A capture gets the frames from the anchor to the present one. If that takes long, the progress
 * is shown, and the user can cancel. */
void save_export(viewer_model *m, export_format format);

#endif
