/* A game: shoot the rocks. Left and Right turn, Up thrusts, Space fires, and Esc leaves.
 *
 *     cegcc rocks.c -o ROCKS.COM && cegbox ROCKS.COM
 *
 * Each picture is drawn anew on a hidden surface, and then shown whole.
 */
#include <cegdac/dos.h>
#include <cegdac/draw_surface.h>
#include <stdio.h>
#include <stdlib.h>

#define PX CEGDRAW_PX
#define DEG CEGDRAW_DEG
#define COUNT(array) (sizeof(array) / sizeof *(array))

/* The game is laid out for 640 x 480. The score is above TOP, and space wraps round below it. */
enum { WIDTH = PX(640), HEIGHT = PX(480), TOP = PX(24) };
enum { FIRST_ROCKS = 15, CORNERS = 9, LARGE = PX(30), SMALL = PX(12), SHIP = PX(9) };
/* Things move in ticks, so the game has one speed on any PC. */
enum { TICK_MS = 8, SHOT_TICKS = 110, RELOAD_TICKS = 24, SHIELD_TICKS = 375, SPARK_TICKS = 50 };

typedef struct {
    cegdraw_point at;
    cegdraw_point speed; /* in a tick */
    int32_t angle;
    int32_t spin;
    int32_t radius;
    int32_t ticks; /* that a shot, a spark or the ship's shield has left */
} body;

typedef struct {
    body body;
    uint32_t colour;
    cegdraw_point outline[CORNERS];
} rock;

static rock rocks[4 * FIRST_ROCKS]; /* each breaks in two, twice */
static size_t rock_count;
static body ship;
static body shots[5];
static body sparks[16];
static bool thrusting;
static int32_t score;
static int32_t ships;

static const dos_video_mode *screen;
static cegdraw *surface;

/* ---- The game ---- */

static int32_t random_in(int32_t low, int32_t high) {
    return low + rand() % 32768 * ((high - low) / 2) / 16384; /* NOLINT(cert-msc*): it is a game */
}

static cegdraw_point polar(int32_t angle, int32_t length) {
    return (cegdraw_point){cegdraw_cos(angle, length), cegdraw_sin(angle, length)};
}

static void add_rock(cegdraw_point at, int32_t radius, uint32_t colour) {
    rock *r = &rocks[rock_count++];
    const int32_t speed = random_in(PX(0.15), PX(0.35)) * LARGE / radius;
    r->body = (body){.at = at,
                     .speed = polar(random_in(0, DEG(360)), speed),
                     .spin = random_in(DEG(0.15), DEG(0.6)) * (rock_count % 2 ? 1 : -1),
                     .radius = radius};
    r->colour = colour;
    for (int32_t i = 0; i < CORNERS; i++) {
        r->outline[i] = polar(DEG(360) * i / CORNERS + random_in(0, DEG(18)),
                              random_in(radius * 2 / 3, radius * 7 / 6));
    }
}

static void place_ship(void) {
    ship = (body){
        .at = {WIDTH / 2, HEIGHT / 2}, .angle = DEG(-90), .radius = SHIP, .ticks = SHIELD_TICKS};
}

/* The rocks start in a ring, well away from the ship. */
static void start_wave(void) {
    static const uint32_t colours[] = {0x7AE8FF, 0xFFC862, 0xFF9CC8, 0x9CF8A8, 0xC8B4FF};
    place_ship();
    rock_count = 0;
    for (int32_t i = 0; i < FIRST_ROCKS; i++) {
        const cegdraw_point out = polar(DEG(360) * i / FIRST_ROCKS, i % 2 ? PX(125) : PX(175));
        add_rock((cegdraw_point){WIDTH / 2 + out.x * 3 / 2, HEIGHT / 2 + out.y}, LARGE,
                 colours[rock_count % COUNT(colours)]);
    }
}

static void start_game(void) {
    score = 0;
    ships = 3;
    start_wave();
}

/* What has wholly left one side comes in at the other. */
static int32_t wrap(int32_t position, int32_t low, int32_t high) {
    return position + (position < low ? high - low : position > high ? low - high : 0);
}

static void move(body *b) {
    b->at.x = wrap(b->at.x + b->speed.x, -b->radius, WIDTH + b->radius);
    b->at.y = wrap(b->at.y + b->speed.y, TOP - b->radius, HEIGHT + b->radius);
    b->angle = (b->angle + b->spin) % DEG(360);
    b->ticks -= b->ticks > 0;
}

static bool touch(const body *a, const body *b) {
    const int32_t reach = a->radius + b->radius;
    const int32_t x = a->at.x - b->at.x;
    const int32_t y = a->at.y - b->at.y;
    return abs(x) < reach && abs(y) < reach && x * x + y * y < reach * reach;
}

static void burst(cegdraw_point at, uint32_t hertz, uint32_t milliseconds) {
    static size_t next;
    for (int32_t i = 0; i < 8; i++) {
        const cegdraw_point speed = polar(random_in(0, DEG(360)), random_in(PX(0.3), PX(1)));
        sparks[next++ % COUNT(sparks)] = (body){.at = at, .speed = speed, .ticks = SPARK_TICKS};
    }
    dos_tone(hertz, milliseconds);
}

static void break_rock(rock *r) {
    const rock old = *r;
    *r = rocks[--rock_count];
    for (int32_t i = 0; i < 2 && old.body.radius > SMALL; i++) {
        add_rock(old.body.at, old.body.radius * 3 / 5, old.colour);
    }
    score += 10 * (LARGE * 2 / old.body.radius);
    burst(old.body.at, (uint32_t)(90 * LARGE / old.body.radius), 60);
}

static void fire(void) {
    for (body *shot = shots; shot < shots + COUNT(shots); shot++) {
        if (shot->ticks == 0) {
            const cegdraw_point way = polar(ship.angle, PX(3.5));
            *shot = (body){.at = {ship.at.x + 4 * way.x, ship.at.y + 4 * way.y},
                           .speed = {ship.speed.x + way.x, ship.speed.y + way.y},
                           .ticks = SHOT_TICKS};
            dos_tone(880, 30);
            return;
        }
    }
}

static void steer(void) {
    static int32_t reloading;
    ship.spin = (dos_key_down(DOS_KEY_RIGHT) - dos_key_down(DOS_KEY_LEFT)) * DEG(1.8);
    thrusting = dos_key_down(DOS_KEY_UP);
    const cegdraw_point push = thrusting ? polar(ship.angle, 6) : (cegdraw_point){0, 0};
    ship.speed.x = (ship.speed.x + push.x) * 127 / 128;
    ship.speed.y = (ship.speed.y + push.y) * 127 / 128;
    if (reloading > 0) {
        reloading--;
    } else if (dos_key_down(' ')) {
        reloading = RELOAD_TICKS;
        fire();
    }
    move(&ship);
}

/* The rock that a body touches, or NULL. */
static rock *rock_at(const body *b) {
    for (rock *r = rocks; r < rocks + rock_count; r++) {
        if (touch(b, &r->body)) {
            return r;
        }
    }
    return NULL;
}

static void tick(void) {
    for (rock *r = rocks; r < rocks + rock_count; r++) {
        move(&r->body);
    }
    for (body *spark = sparks; spark < sparks + COUNT(sparks); spark++) {
        move(spark);
    }
    for (body *shot = shots; shot < shots + COUNT(shots); shot++) {
        move(shot);
        rock *hit = shot->ticks > 0 ? rock_at(shot) : NULL;
        if (hit) {
            shot->ticks = 0;
            break_rock(hit);
        }
    }
    if (ships == 0) {
        return;
    }
    steer();
    if (ship.ticks == 0 && rock_at(&ship)) {
        burst(ship.at, 55, 400);
        ships--;
        place_ship();
    } else if (rock_count == 0) {
        start_wave();
    }
}

/* ---- The picture ---- */

/* The shapes that follow are turned by `angle`, and have their (0, 0) at that point. */
static void place(cegdraw_point at, int32_t angle) {
    const int32_t scale = CEGDRAW_ONE * screen->height / 480; /* a plain VGA has half the size */
    cegdraw_set_view(surface, at.x * scale / CEGDRAW_ONE, at.y * scale / CEGDRAW_ONE, scale, scale,
                     angle);
}

/* Clears the rows between two heights, and confines drawing to them. */
static void begin_part(int32_t top, int32_t bottom) {
    cegdraw_surface_clip(surface, 0, top * screen->height / HEIGHT, screen->width,
                         (bottom - top) * screen->height / HEIGHT);
    cegdraw_clear(surface, 0x000000);
    cegdraw_set_colour(surface, 0xFFFFFF);
    place((cegdraw_point){0, 0}, 0);
}

/* The score is drawn only when it has changed: twice, as there may be two pages. */
static void draw_score(void) {
    static int32_t drawn[2] = {-1, -1};
    const int32_t state = 4 * score + ships;
    if (drawn[0] != state || drawn[1] != state) {
        char text[40];
        snprintf(text, sizeof text, "Score %d    Ships %d%s", score, ships,
                 ships > 0 ? "" : "    Enter: again");
        begin_part(0, TOP);
        cegdraw_text(surface, PX(8), PX(17), PX(11), 0, text);
    }
    drawn[1] = drawn[0];
    drawn[0] = state;
}

static void draw_streaks(const body *bodies, size_t count) {
    for (const body *b = bodies; b < bodies + count; b++) {
        if (b->ticks > 0) {
            cegdraw_line(surface, b->at.x, b->at.y, b->at.x - 2 * b->speed.x,
                         b->at.y - 2 * b->speed.y);
        }
    }
}

static void draw_ship(void) {
    static const cegdraw_point hull[] = {
        {PX(14), 0}, {PX(-9), PX(9)}, {PX(-5), 0}, {PX(-9), PX(-9)}};
    const cegdraw_point flame[] = {
        {PX(-8), PX(4)}, {random_in(PX(-21), PX(-14)), 0}, {PX(-8), PX(-4)}};
    place(ship.at, ship.angle);
    cegdraw_polygon(surface, hull, COUNT(hull));
    if (thrusting) {
        cegdraw_set_colour(surface, 0xFF8A3C);
        cegdraw_polyline(surface, flame, COUNT(flame));
    }
    if (ship.ticks > 0) {
        cegdraw_set_colour(surface, 0x4A7AC8);
        cegdraw_circle(surface, 0, 0, PX(18));
    }
}

static void draw(void) {
    draw_score();
    begin_part(TOP, HEIGHT);
    draw_streaks(shots, COUNT(shots));
    draw_streaks(sparks, COUNT(sparks));
    if (ships > 0) {
        draw_ship();
    }
    for (const rock *r = rocks; r < rocks + rock_count; r++) {
        place(r->body.at, r->body.angle);
        cegdraw_set_colour(surface, r->colour);
        cegdraw_polygon(surface, r->outline, CORNERS);
    }
    dos_surface_show();
}

int main(void) {
    static uint8_t memory[CEGDRAW_SURFACE_MEMORY(640)];
    screen = dos_ceg_open(640, 480, CEGDAC_MODE_BASIC_8, 0);
    surface = dos_surface_open(memory, sizeof memory, true);
    if (!surface) {
        dos_fail("There is not enough memory for the picture.");
    }
    cegdraw_set_width(surface, PX(1) * 480 / screen->height);
    start_game();
    uint32_t played = dos_milliseconds();
    for (int32_t key; (key = dos_key()) != DOS_KEY_ESCAPE;) {
        if (key == DOS_KEY_ENTER && ships == 0) {
            start_game();
        }
        for (const uint32_t now = dos_milliseconds(); now - played >= TICK_MS; played += TICK_MS) {
            tick();
        }
        draw();
    }
}
