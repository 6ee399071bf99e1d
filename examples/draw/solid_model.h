/* For solid.c: reads the points (v), normals (vn) and faces (f) of a Wavefront OBJ file into far
 * memory, as triangles. */
#ifndef SOLID_MODEL_H
#define SOLID_MODEL_H

#include "solid_vector.h"

#include <cegdac/dos.h>
#include <cegdac/pc.h>
#include <string.h>

enum { NONE = 0xFFFF, MOST_CORNERS = 200 };

typedef union {
    vector as_read;
    struct {
        short_vector at;     /* once the model is fitted */
        short_vector normal; /* the mean of its triangles' normals */
        short_vector seen;   /* for the viewer's use */
    };
} __attribute__((packed)) vertex;

typedef struct {
    uint16_t vertex;
    uint16_t normal; /* or NONE */
} corner;

typedef struct {
    uint16_t next; /* for the viewer's use */
    uint16_t vertices[3];
    uint16_t normals[3]; /* or NONE; these are not stored if the file has none */
} triangle;

static const char *path;

/* ---- Arrays in far memory, which grow a block at a time ---- */

enum { BLOCK = 512 };

typedef struct {
    uint32_t size; /* of an item */
    uint32_t count;
    uint32_t blocks[NONE / BLOCK];
} far_array;

static far_array vertices = {.size = sizeof(vertex)};
static far_array normals = {.size = sizeof(short_vector)};
static far_array triangles = {.size = sizeof(triangle)};

static void get(const far_array *a, uint32_t index, void *item) {
    pc_read(item, a->blocks[index / BLOCK] + index % BLOCK * a->size, a->size);
}

static void set(const far_array *a, uint32_t index, const void *item) {
    pc_write(a->blocks[index / BLOCK] + index % BLOCK * a->size, item, a->size);
}

static inline void get_triangle(uint32_t index, triangle *t) {
    t->normals[0] = t->normals[1] = t->normals[2] = NONE;
    get(&triangles, index, t);
}

static _Noreturn void fail_for_memory(void) {
    dos_fail("%s: the model is too large for DOS's memory. Reduce it to 10,000 triangles.", path);
}

static void append(far_array *a, const void *item) {
    if (a->count % BLOCK == 0) {
        const uint32_t block = a->count / BLOCK < NONE / BLOCK ? pc_allocate(BLOCK * a->size) : 0;
        if (!block) {
            fail_for_memory();
        }
        a->blocks[a->count / BLOCK] = block;
    }
    set(a, a->count++, item);
}

/* ---- Faces to triangles ---- */

static vector face_points[MOST_CORNERS];

/* Twice the area of a triangle of the face, as seen along `normal`'s largest part. */
static int64_t turn_of(vector normal, uint32_t first, uint32_t second, uint32_t third) {
    const vector b = minus(face_points[second], face_points[first]);
    const vector c = minus(face_points[third], face_points[first]);
    return normal.x   ? normal.x * ((int64_t)b.y * c.z - (int64_t)b.z * c.y)
           : normal.y ? normal.y * ((int64_t)b.z * c.x - (int64_t)b.x * c.z)
                      : normal.z * ((int64_t)b.x * c.y - (int64_t)b.y * c.x);
}

/* The axis along which the face looks largest, and goes anticlockwise. */
static vector axis_of_face(uint32_t count) {
    static const vector axes[] = {{1, 0, 0},  {0, 1, 0},  {0, 0, 1},
                                  {-1, 0, 0}, {0, -1, 0}, {0, 0, -1}};
    uint32_t best = 0;
    int64_t most = 0;
    for (uint32_t axis = 0; axis < 3; axis++) {
        int64_t area = 0;
        for (uint32_t i = 2; i < count; i++) {
            area += turn_of(axes[axis], 0, i - 1, i) / MOST_CORNERS;
        }
        if (area > most || -area > most) {
            most = area > 0 ? area : -area;
            best = area > 0 ? axis : axis + 3;
        }
    }
    return axes[best];
}

/* An ear is a corner that can be cut off: it is convex, and no other corner lies in it. */
static bool is_ear(vector axis, uint32_t count, uint32_t tip) {
    const uint32_t before = (tip + count - 1) % count;
    const uint32_t after = (tip + 1) % count;
    bool ear = turn_of(axis, before, tip, after) >= 0;
    for (uint32_t i = (after + 1) % count; ear && i != before; i = (i + 1) % count) {
        ear = turn_of(axis, before, tip, i) <= 0 || turn_of(axis, tip, after, i) <= 0 ||
              turn_of(axis, after, before, i) < 0;
    }
    return ear;
}

static void add_face(corner *corners, uint32_t count) {
    if (triangles.count == 0 && normals.count == 0) {
        triangles.size = offsetof(triangle, normals);
    }
    for (uint32_t i = 0; count > 3 && i < count; i++) {
        vertex v;
        get(&vertices, corners[i].vertex, &v);
        face_points[i] = v.as_read;
    }
    const vector axis = count > 3 ? axis_of_face(count) : (vector){0, 0, 0};
    for (uint32_t tip = 1; count >= 3; count--, tip++) {
        tip %= count;
        for (uint32_t tried = 0; count > 3 && tried < count && !is_ear(axis, count, tip); tried++) {
            tip = (tip + 1) % count;
        }
        const corner a = corners[(tip + count - 1) % count];
        const corner b = corners[tip];
        const corner c = corners[(tip + 1) % count];
        const triangle t = {NONE, {a.vertex, b.vertex, c.vertex}, {a.normal, b.normal, c.normal}};
        append(&triangles, &t);
        for (uint32_t i = tip; count > 3 && i + 1 < count; i++) {
            corners[i] = corners[i + 1];
            face_points[i] = face_points[i + 1];
        }
    }
}

/* ---- Reading ---- */

static dos_lines file;
static char *at; /* in its line */

static _Noreturn void fail_in_line(const char *cause) {
    dos_fail("%s, line %u: %s.", path, (unsigned)file.number, cause);
}

/* Goes to the next field, if there is one. A backslash continues a line on the next. */
static bool find_field(void) {
    while (at && (*at == ' ' || *at == '\t' || *at == '\\')) {
        at = *at == '\\' ? dos_lines_next(&file) : at + 1;
    }
    return at && *at != '\0' && *at != '#';
}

/* Some programs write the decimal comma of their user's language. */
static int32_t read_number(int32_t times) {
    char *const start = at;
    int32_t number = dos_decimal(start, &at, times);
    if (*at == ',' && at[1] >= '0' && at[1] <= '9') {
        *at = '.';
        number = dos_decimal(start, &at, times);
    }
    return number;
}

/* Models come in any unit, so numbers keep as many decimals as the largest leaves room for. */
static int32_t read_coordinate(vector *so_far) {
    enum { LIMIT = 1 << 29 };
    static int32_t times = 100000000;
    if (!find_field()) {
        fail_in_line("a point needs three numbers");
    }
    for (char *const start = at;; at = start) {
        const int32_t number = read_number(times);
        if (at == start) {
            fail_in_line("a point has something that is not a number");
        }
        if (number > -LIMIT && number < LIMIT) {
            return number;
        }
        if (times == 1) {
            fail_in_line("a number is too large");
        }
        times /= 10;
        *so_far = scaled(*so_far, 1, 10);
        for (uint32_t i = 0; i < vertices.count; i++) {
            vertex v;
            get(&vertices, i, &v);
            v.as_read = scaled(v.as_read, 1, 10);
            set(&vertices, i, &v);
        }
    }
}

/* An index counts from 1, or back from the last item if it is negative. NONE if it names none. */
static uint16_t read_index(const far_array *items) {
    const bool back = *at == '-';
    char *digit = at + (back || *at == '+');
    uint32_t number = 0;
    for (; *digit >= '0' && *digit <= '9'; digit++) {
        number = number < NONE ? 10 * number + (uint32_t)(*digit - '0') : NONE + 1;
    }
    at = digit;
    const uint32_t index = back ? items->count - number : number - 1;
    return index < items->count ? (uint16_t)index : NONE;
}

/* Each corner is point, point/texture, point//normal or point/texture/normal. */
static void read_face(void) {
    corner corners[MOST_CORNERS];
    uint32_t count = 0;
    for (; find_field(); count++) {
        if (count == MOST_CORNERS || file.cut) {
            fail_in_line("a face has too many corners. Save the model as triangles");
        }
        corners[count] = (corner){read_index(&vertices), NONE};
        if (corners[count].vertex == NONE) {
            fail_in_line("a face has a point that is not defined");
        }
        if (*at == '/') {
            for (at++; *at == '-' || (*at >= '0' && *at <= '9'); at++) {
            }
        }
        if (*at == '/' && *++at > ' ') {
            corners[count].normal = read_index(&normals);
        }
    }
    add_face(corners, count);
}

static bool take_keyword(const char *keyword, size_t length) {
    const bool found = at[0] == keyword[0] && strncmp(at, keyword, length) == 0 &&
                       (at[length] == ' ' || at[length] == '\t');
    at += found ? length : 0;
    return found;
}

static void read_model(void) {
    if (!dos_lines_open(&file, path)) {
        dos_fail("%s: %s.", path, dos_file_error());
    }
    while ((at = dos_lines_next(&file)) != NULL) {
        vector v = {0, 0, 0};
        if (!find_field()) {
            continue;
        }
        if (take_keyword("f", 1)) {
            read_face();
        } else if (take_keyword("v", 1)) {
            v.x = read_coordinate(&v);
            v.y = read_coordinate(&v);
            v.z = read_coordinate(&v);
            append(&vertices, &(vertex){.as_read = v});
        } else if (take_keyword("vn", 2)) {
            /* Some programs write "nan" for the normal of a face with no area. It is read as 0. */
            v.x = find_field() ? read_number(UNIT) / 2 : 0;
            v.y = find_field() ? read_number(UNIT) / 2 : 0;
            v.z = find_field() ? read_number(UNIT) / 2 : 0;
            const short_vector normal = narrow(unit(v));
            append(&normals, &normal);
        }
    }
    if (file.failed || triangles.count == 0) {
        dos_fail("%s: %s.", path,
                 file.failed ? dos_file_error() : "it has no faces, or is not an OBJ file");
    }
    dos_lines_close(&file);
}

/* ---- Fitting ---- */

static int32_t radius;  /* of the fitted model */
static bool closed;     /* so that no triangle can be seen from behind */
static int32_t outside; /* 1 if its corners go anticlockwise as seen from outside, or else -1 */

/* Moves the middle of the model's box to (0, 0, 0), and scales it to REACH. */
static void fit_model(void) {
    vector most = {INT32_MIN, INT32_MIN, INT32_MIN};
    vector least_negated = most;
    vertex v;
    for (uint32_t i = 0; i < vertices.count; i++) {
        get(&vertices, i, &v);
        const vector p = v.as_read;
        most = (vector){greater(most.x, p.x), greater(most.y, p.y), greater(most.z, p.z)};
        least_negated = (vector){greater(least_negated.x, -p.x), greater(least_negated.y, -p.y),
                                 greater(least_negated.z, -p.z)};
    }
    const vector middle = scaled(minus(most, least_negated), 1, 2);
    const int32_t half = largest_part(minus(most, middle)) + 1;
    const int32_t coarse = half / (4 * REACH) + 1; /* so that the products fit */
    int32_t square = 1;
    for (uint32_t i = 0; i < vertices.count; i++) {
        get(&vertices, i, &v);
        const vector p = scaled(scaled(minus(v.as_read, middle), 1, coarse), REACH, half / coarse);
        square = greater(square, dot(p, p));
        v = (vertex){.at = narrow(p), .normal = {0, 0, 0}};
        set(&vertices, i, &v);
    }
    radius = greater((int32_t)cegdraw_sqrt((uint32_t)square), REACH);
}

/* Many files repeat a point for each patch that has it. This gives the first of its copies. */
enum { PLACES = 16384 };
static uint16_t first_copy(uint16_t places[PLACES], uint16_t index, vertex *v) {
    get(&vertices, index, v);
    const uint32_t hash = (uint32_t)((v->at.x * 211 + v->at.y) * 211 + v->at.z) * 0x9E3779B9;
    for (uint32_t tried = 0; tried < 8; tried++) {
        uint16_t *place = &places[((hash >> 16) + tried) % PLACES];
        if (*place == NONE || *place == index) {
            return *place = index;
        }
        vertex other;
        get(&vertices, *place, &other);
        if (other.at.x == v->at.x && other.at.y == v->at.y && other.at.z == v->at.z) {
            *v = other;
            return *place;
        }
    }
    return index;
}

/* Sums the normals at each point, and finds the outside. In a closed model each edge is used once
 * in each direction, so a sum of terms that change sign with the direction comes to 0. */
static void survey_model(uint16_t places[PLACES]) {
    uint32_t open_edges = 0;
    int64_t volume = 0;
    memset(places, 0xFF, PLACES * sizeof *places);
    for (uint32_t i = 0; i < triangles.count; i++) {
        triangle t;
        vertex v[3];
        get_triangle(i, &t);
        for (uint32_t c = 0; c < 3; c++) {
            t.vertices[c] = first_copy(places, t.vertices[c], &v[c]);
        }
        set(&triangles, i, &t);
        const vector cross = cross_of(v[0].at, v[1].at, v[2].at);
        const vector normal = scaled(unit(cross), 1, 16);
        volume += (int64_t)(v[0].at.x + v[1].at.x + v[2].at.x) * cross.x;
        for (uint32_t c = 0; c < 3; c++) {
            const uint32_t from = t.vertices[c];
            const uint32_t to = t.vertices[c == 2 ? 0 : c + 1];
            open_edges += from * to * (from - to);
            const vector sum = widen(v[c].normal);
            if (t.normals[c] == NONE && largest_part(sum) < REACH) {
                v[c].normal = narrow(plus(sum, agreeing(normal, sum)));
                set(&vertices, from, &v[c]);
            }
        }
    }
    closed = open_edges == 0;
    outside = volume < 0 ? -1 : 1;
}

/* `places` is memory for a hash table. On a fault it names the cause, and ends the program. */
static void load_model(const char *name, uint16_t places[PLACES]) {
    path = name;
    read_model();
    fit_model();
    survey_model(places);
    for (uint32_t i = 0; i < vertices.count; i++) {
        vertex v;
        get(&vertices, i, &v);
        v.normal = narrow(unit(widen(v.normal)));
        set(&vertices, i, &v);
    }
}

#endif
