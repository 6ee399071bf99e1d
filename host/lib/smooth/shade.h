/* A shade is a colour that the chip can show in a CEG mode. Its palette is in linear light, so the
 * dark codes of a channel are far apart: 0, 23, 31, 37, 42 and so on. With the nearest in each
 * channel, a brown of (30, 15, 5) would be an olive of (31, 23, 0). Colours are 0xRRGGBB. */
#ifndef HOST_SMOOTH_SHADE_H
#define HOST_SMOOTH_SHADE_H

#include <cegdac/draw_row.h>

/* The nearest shade that has the colour's hue, or else is grey. */
cegdraw_levels shade_nearest(uint32_t colour);
/* The colour that the chip shows for those levels. */
uint32_t shade_colour(cegdraw_levels levels);

/* Whether `shown` has the hue of `colour` and is not much more vivid, or else is grey. */
bool shade_keeps_hue(uint32_t colour, uint32_t shown);
/* How far `shown` is from `colour`, in codes. A channel counts for less the more that another
 * outshines it: a little green makes no difference to a bright red, but shows in a dark blue. */
int32_t shade_error(uint32_t colour, uint32_t shown);

#endif
