/* What CEGDEMO's scenes share. */
#ifndef DEMO_H
#define DEMO_H

#include <cegdac/dos.h>
#include <cegdac/draw.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define PX CEGDRAW_PX
#define DEG CEGDRAW_DEG

/* Scenes are laid out for 640 x 480, with (0, 0) in the middle. A plain VGA shows them halved. */
enum { LAYOUT_WIDTH = 640, LAYOUT_HEIGHT = 480, ZOOM = 4 /* of the lens */ };

/* How the scene is turned, in the library's angles. */
typedef struct {
    int32_t yaw;
    int32_t pitch;
} pose;

typedef struct {
    const char *title;
    const char *caption; /* 38 characters at most, to fit a plain VGA */
    uint8_t ceg_mode;
    bool on_surface; /* or else on a canvas */
    bool spins;
    uint32_t background;
    pose first;
    int16_t lens[2]; /* the middle of what is magnified at first, in pixels of 640 x 480 */
    void (*draw)(cegdraw *canvas, pose turned);
} scene;

extern const scene wireframe_scene, spheres_scene, threads_scene, surface_scene, type_scene,
    flange_scene, torus_scene;

/* ---- layout.c ---- */

enum { SCENES = 7 };
extern const scene *const scenes[SCENES];

extern const dos_video_mode *screen;
/* The scene asked for palette loads, and this card cannot have them. */
extern bool screen_lacks_loads;

/* Lays the shapes that follow out on this screen, with its pixel (left, top) at (0, 0). */
void screen_set_view(cegdraw *canvas, int32_t left, int32_t top);
/* The middle of a pixel of the screen, in the layout. */
cegdraw_point screen_to_layout(int32_t x, int32_t y);
/* The title, and the two lines at the foot. */
void draw_captions(cegdraw *canvas, const scene *s, bool jagged);

/* ---- screen.c ---- */

/* The memory of the canvas, or of the surface. */
enum { WORKSPACE_SIZE = 44000 };
extern uint8_t workspace[WORKSPACE_SIZE];

/* Sets the video mode for a scene. Returns an empty canvas, or NULL if the scene is on a surface.
 * `replicate` is the switch /R. */
cegdraw *screen_open(const scene *s, bool replicate);

/* ---- moving.c: scenes on a surface ---- */

void moving_begin(bool magnified, bool jagged);
void moving_show(const scene *s, pose turned, bool jagged);
/* (left, top) is the first pixel in the lens. */
void moving_show_magnified(const scene *s, pose turned, bool jagged, int32_t left, int32_t top);

/* ---- space.c: three dimensions, and colours ---- */

enum { UNIT = 4096 }; /* a length of 1, or full light */

/* x goes right, y down, and z towards the viewer. */
typedef struct {
    int32_t x;
    int32_t y;
    int32_t z;
} vector;

/* The sines and cosines of a pose. */
typedef struct {
    int32_t sin_yaw;
    int32_t cos_yaw;
    int32_t sin_pitch;
    int32_t cos_pitch;
} rotation;

rotation rotation_of(pose turned);
/* About the y axis, and then about the x axis. */
vector rotate(vector v, const rotation *r);
/* As an eye at z = 6 sees it. At z = 0, a length of 1 covers `pixels`. */
cegdraw_point project(vector v, int32_t pixels);
/* The dot product, or 0 if that is negative. */
int32_t facing(vector a, vector b);
int32_t clamp(int32_t value, int32_t low, int32_t high);

/* From rose through yellow and green to violet, as `place` goes from 0 to UNIT. */
uint32_t rainbow(int32_t place);
/* The colour of a glossy surface with that normal, under a white lamp and two coloured ones.
 * Without palette loads the coloured lamps are off, as the palette would overflow.
 * `paint` has red, green and blue in linear light, from 0 to 255. */
uint32_t lit(vector normal, vector paint);

#endif
