/* CEGDEMO: seven scenes for the CEG/DAC, drawn with <cegdac/draw.h>. */
#include "demo/demo.h"

#include <stdio.h>

static const char usage[] = "Usage: CEGDEMO [/P] [/R] [SCENE]\n"
                            "Shows the CEG/DAC at work, from scene 1 to 7.\n"
                            "  /P  start paused\n"
                            "  /R  for a card that clocks each pixel of 320x240 twice";

enum { KEY_TURN = DEG(10), KEY_PAN = 16 };

/* Until a key or a button is pressed, each scene follows this plan, in milliseconds. */
enum { JAGGED_FROM = 8000, JAGGED_UNTIL = 11000, SCENE_ENDS = 15000 };

/* On a slow PC a solid spins more slowly, so that its steps still look like a turn. */
enum { LONGEST_STEP = 300 };

/* What is to be done before the next picture. Each includes those before it. */
typedef enum { NOTHING, RENDER, REDRAW_SCENE, REDRAW_ALL, OPEN_SCENE, QUIT } task;

static struct {
    int32_t number;
    pose turned;
    int32_t lens_x; /* the middle of what is magnified, in pixels of the screen */
    int32_t lens_y;
    bool jagged;
    bool magnified;
    bool paused;
    bool attended;
    bool replicate;
} now;

/* ---- The picture ---- */

static void update_surface(const scene *s, task wanted, int32_t left, int32_t top) {
    if (wanted >= REDRAW_ALL) {
        moving_begin(now.magnified, now.jagged);
    }
    if (now.magnified) {
        moving_show_magnified(s, now.turned, now.jagged, left, top);
    } else {
        moving_show(s, now.turned, now.jagged);
    }
}

static void update(task wanted) {
    static cegdraw *canvas;
    const scene *s = scenes[now.number];
    if (wanted >= OPEN_SCENE) {
        canvas = screen_open(s, now.replicate);
        now.turned = s->first;
        now.lens_x = s->lens[0] >> screen->doubled;
        now.lens_y = s->lens[1] >> screen->doubled;
    }
    const int32_t left = now.lens_x - screen->width / (2 * ZOOM);
    const int32_t top = now.lens_y - screen->height / (2 * ZOOM);
    if (s->on_surface) {
        update_surface(s, wanted, left, top);
        return;
    }
    cegdraw_set_jagged(canvas, now.jagged);
    cegdraw_set_zoom(canvas, now.magnified ? ZOOM : 1, left, top);
    if (wanted >= REDRAW_ALL) {
        cegdraw_clear(canvas, s->background);
        screen_set_view(canvas, 0, 0);
        draw_captions(canvas, s, now.jagged);
        cegdraw_keep(canvas);
    }
    if (wanted >= OPEN_SCENE) {
        dos_render(canvas, 0, 0); /* something to read while the scene is rendered */
    }
    if (wanted >= REDRAW_SCENE) {
        cegdraw_rewind(canvas);
        s->draw(canvas, now.turned);
    }
    dos_render(canvas, 0, 0);
}

/* ---- The user ---- */

static task go_to(int32_t number) {
    now.number = (number + SCENES) % SCENES;
    return OPEN_SCENE;
}

static task turn(int32_t yaw, int32_t pitch) {
    now.turned.yaw = (now.turned.yaw + yaw) % DEG(360);
    now.turned.pitch = (now.turned.pitch + pitch) % DEG(360);
    return REDRAW_SCENE;
}

static task move_lens(int32_t x, int32_t y) {
    const int32_t edge_x = screen->width / (2 * ZOOM);
    const int32_t edge_y = screen->height / (2 * ZOOM);
    now.lens_x = clamp(x, edge_x, screen->width - edge_x);
    now.lens_y = clamp(y, edge_y, screen->height - edge_y);
    return RENDER;
}

static task steer(int32_t right, int32_t down) {
    return now.magnified ? move_lens(now.lens_x + right * KEY_PAN, now.lens_y + down * KEY_PAN)
                         : turn(right * KEY_TURN, down * KEY_TURN);
}

static task take_key(int32_t key) {
    switch (key >= 'A' && key <= 'Z' ? key - 'A' + 'a' : key) {
    case DOS_KEY_ESCAPE:
    case DOS_KEY_CTRL_C:
    case 'q':
        return QUIT;
    case DOS_KEY_RIGHT:
    case DOS_KEY_PAGE_DOWN:
    case DOS_KEY_ENTER:
    case ' ':
        return go_to(now.number + 1);
    case DOS_KEY_LEFT:
    case DOS_KEY_PAGE_UP:
    case DOS_KEY_BACKSPACE:
        return go_to(now.number - 1);
    case 'j':
        now.jagged = !now.jagged;
        return REDRAW_ALL;
    case 'm':
        now.magnified = !now.magnified;
        return scenes[now.number]->on_surface ? REDRAW_ALL : RENDER;
    case 'p':
        now.paused = !now.paused;
        return NOTHING;
    case 'a':
        return steer(-1, 0);
    case 'd':
        return steer(1, 0);
    case 'w':
    case DOS_KEY_UP:
        return steer(0, -1);
    case 's':
    case DOS_KEY_DOWN:
        return steer(0, 1);
    default:
        return key >= '1' && key < '1' + SCENES ? go_to(key - '1') : NOTHING;
    }
}

/* Dragging turns the scene. The lens follows the mouse. */
static task take_mouse(dos_mouse mouse, dos_mouse before) {
    const int32_t right = mouse.x - before.x;
    const int32_t down = mouse.y - before.y;
    if (right == 0 && down == 0) {
        return NOTHING;
    }
    if (mouse.buttons && before.buttons) {
        return turn(right * DEG(0.5), down * DEG(0.5));
    }
    return now.magnified ? move_lens(mouse.x, mouse.y) : NOTHING;
}

static task follow_plan(uint32_t time) {
    if (time >= SCENE_ENDS) {
        return go_to(now.number + 1);
    }
    const bool jagged = time >= JAGGED_FROM && time < JAGGED_UNTIL;
    return jagged != now.jagged ? take_key('j') : NOTHING;
}

static task greater(task a, task b) {
    return a > b ? a : b;
}

/* Shows one scene. Returns OPEN_SCENE or QUIT. */
static task play(void) {
    update(OPEN_SCENE);
    const uint32_t start = dos_milliseconds();
    dos_mouse before;
    dos_mouse_read(&before);
    for (uint32_t last_time = 0;;) {
        task wanted = NOTHING;
        for (int32_t key; wanted < OPEN_SCENE && (key = dos_key()) != DOS_KEY_NONE;) {
            wanted = greater(wanted, take_key(key));
            now.attended = true;
        }
        dos_mouse mouse;
        dos_mouse_read(&mouse);
        wanted = greater(wanted, take_mouse(mouse, before));
        before = mouse;
        now.attended |= mouse.buttons != 0;

        const uint32_t time = dos_milliseconds() - start;
        if (!now.attended && !now.paused) {
            wanted = greater(wanted, follow_plan(time));
        }
        if (scenes[now.number]->spins && !now.paused && !mouse.buttons) {
            const int32_t passed = clamp((int32_t)(time - last_time), 0, LONGEST_STEP);
            wanted = greater(wanted, turn(passed * DEG(20) / 1000, passed * DEG(11) / 1000));
        }
        last_time = time;
        if (wanted >= OPEN_SCENE) {
            return wanted;
        }
        if (wanted == NOTHING) {
            __asm__ volatile("hlt");
        } else {
            update(wanted);
        }
    }
}

static bool read_arguments(const char *text) {
    for (bool numbered = false; *text; text++) {
        if (*text == '/' && ((text[1] | 0x20) == 'p' || (text[1] | 0x20) == 'r')) {
            *((*++text | 0x20) == 'p' ? &now.paused : &now.replicate) = true;
        } else if (*text >= '1' && *text < '1' + SCENES && !numbered) {
            now.number = *text - '1';
            numbered = true;
        } else if (*text != ' ' && *text != '\t') {
            return false;
        }
    }
    return true;
}

int main(void) {
    if (!read_arguments(dos_command_tail())) {
        puts(usage);
        return 2;
    }
    dos_allow_break(false);
    while (play() != QUIT) {
    }
}
