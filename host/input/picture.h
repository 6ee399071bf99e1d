/* Indexed pictures. Their headers are read here, so that no library is handed an absurd size. */
#ifndef HOST_INPUT_PICTURE_H
#define HOST_INPUT_PICTURE_H

#include "input/still.h"

/* Each fills in the words and the palette, of a picture whose size is known. */
bool picture_decode_png(input *in, still *s, host_error *error);
bool picture_decode_with_sdl(input *in, const char *type, still *s, host_error *error);

#endif
