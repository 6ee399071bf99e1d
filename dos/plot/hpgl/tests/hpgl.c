/* The reader of HP-GL. Expected positions are worked out from the instructions' definitions, for an
 * HP 7475A with A4 paper: P1 is (603, 521), and P2 is (10603, 7721). */
#include "../plotter.h"
#include "test.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define ETX "\3"

enum { MOST_SEEN = 8000 };

static struct {
    const char *at;
    size_t left;
    uint32_t bytes_a_read;
    uint32_t questions_left;
    hpgl_style style;
    uint32_t shapes;
    uint32_t count;
    double points[MOST_SEEN][2];
    double box[4]; /* left, bottom, right, top */
    char text[65536];
} seen;

static int32_t read_bytes(void *to, uint32_t size) {
    size = size < seen.bytes_a_read ? size : seen.bytes_a_read;
    size = size < seen.left ? size : (uint32_t)seen.left;
    memcpy(to, seen.at, size);
    seen.at += size;
    seen.left -= size;
    return (int32_t)size;
}

static bool go_on(void) {
    return seen.questions_left > 0 && seen.questions_left--;
}

static void set_style(const hpgl_style *style) {
    seen.style = *style;
}

/* A stroke is written as "0,0 10,0;" in whole plotter units, and a fill with "fill " before it. */
static void draw(hpgl_shape shape, const cegdraw_point *points, uint32_t count) {
    seen.shapes++;
    for (uint32_t i = 0; i < count && seen.count < MOST_SEEN; i++) {
        const double x = seen.points[seen.count][0] = (double)points[i].x / HPGL_UNIT;
        const double y = seen.points[seen.count++][1] = (double)points[i].y / HPGL_UNIT;
        const double box[] = {fmin(seen.box[0], x), fmin(seen.box[1], y), fmax(seen.box[2], x),
                              fmax(seen.box[3], y)};
        memcpy(seen.box, box, sizeof box);
        const size_t used = strlen(seen.text);
        snprintf(seen.text + used, sizeof seen.text - used, "%s%ld,%ld%c",
                 i == 0 && shape != HPGL_STROKE ? "fill " : "", lround(x), lround(y),
                 i + 1 < count ? ' ' : ';');
    }
}

static const hpgl_report *plot_bytes(const char *bytes, size_t size, uint32_t bytes_a_read) {
    static const hpgl_host host = {read_bytes, go_on, {set_style, draw}};
    static plotter p;
    memset(&seen, 0, sizeof seen);
    memcpy(seen.box, (double[]){1e9, 1e9, -1e9, -1e9}, sizeof seen.box);
    seen.at = bytes;
    seen.left = size;
    seen.bytes_a_read = bytes_a_read;
    seen.questions_left = 1000;
    return hpgl_read(&p, &host);
}

static const hpgl_report *plot(const char *text) {
    return plot_bytes(text, strlen(text), UINT32_MAX);
}

static void assert_nothing_skipped(const hpgl_report *report) {
    for (uint32_t i = 0; i < HPGL_CAUSES; i++) {
        ck_assert_msg(report->skipped[i] == 0, "cause %u", i);
    }
    ck_assert(hpgl_is_a_plot(report));
}

/* P1 to P2 is 5000 long, so a pattern of 2% has 100. */
#define DIAGONAL "IP0,0,3000,4000;"

static const char *const drawings[][2] = {
    /* Moves, and the ways in which they are written. */
    {"IN;SP1;PU10,20;PD30,40,-50,60;PU;", "10,20 30,40 -50,60;"},
    {"PA1,2;PD;PR10,0,0,10;PU5,5;PD1,1;PA0,0", "1,2 11,2 11,12;16,17 17,18 0,0;"},
    {"inpu 10 20pd+30-40 ,\t50 , 60,\r\npu", "10,20 30,-40 50,60;"},
    {"PU1.4,.6;PD1e3,-2.5E+1,7.,30e-1EA7,3", "1,1 1000,-25 7,3;"},
    {"PU5,5;PD;PU;PU7,7;PD;PA8,8;PU", "5,5;7,7 8,8;"},
    {"\33.(;\33.I81;;17:\33.N;19:PD1,\33.B2;\33.)\32", "0,0 1,2;"},
    {"\xEF\xBB\xBFPD1,2", "0,0 1,2;"},
    {"\33%-12345X@PJL SET A=PD\n\33E\33%1BPD1,2;\33%0A\33&l1O\f\33%0BPD3,4", "0,0 1,2 3,4;"},
    {"CO\"PD9,9;\"BP1,\"PD8,8\";CO PD7,7;VS10;OI;PD1,2", "0,0 1,2;"},
    {"PD9,9;IN;PR;DF;PU1,1;PD2,2", "0,0 9,9;1,1 2,2;"},
    /* Scaling. */
    {"SC0,100,0,100;PU0,0;PD100,100,50.5,0", "603,521 10603,7721 5653,521;"},
    {"PS0;SC0,1,0,1;PU0,0;PD1,1", "170,602 15370,10602;"},
    {"SC10,0,-1,1;IP0,0,1000,2000;PU10,0;PR;PD-1,.25", "0,1000 100,1250;"},
    {"IP0,0,1000,1000;IP50,60;SC0,.01,0,9e6;PU0,0;PD.005,9e5", "50,60 550,160;"},
    {"SC0,1,0,1;SC;PD5,5", "0,0 5,5;"},
    {"IP0,0,2000,1000;SC0,10,0,10,1;PU0,0;PD10,10", "500,0 1500,1000;"},
    {"IP0,0,1000,2000;SC0,10,0,10,1,0,100;PU0,0;PD10,10", "0,1000 1000,2000;"},
    {"IP7,7,99,99;SC1,40,2,20,2;PU1,2;PD3,3", "7,7 87,27;"},
    {"PS2000,1000;IR10,10,50,50;SC0,1,0,1;PU0,0;PD1,1", "200,100 1000,500;"},
    {"PS2000,1000;RO90;PU0,0;PD100,0,100,50", "2000,0 2000,100 1950,100;"},
    /* The window. */
    {"IW10,10,20,20;PU0,15;PD30,15,30,40;PU0,0;PD30,30", "10,15 20,15;10,10 20,20;"},
    {"IP0,0,100,100;SC0,10,0,10;IW0,0,50,50;PD10,0", "0,0 50,0;"},
    {"BP;IP0,0,100,100;SC0,10,0,10;IW0,0,2,2;PD10,0", "0,0 20,0;"},
    {"PS2000,1000;IW;PD0,5000", "0,0 0,1000;"},
    {"PS1000,2000;IW;PD5000,0", "0,0 2000,0;"},
    /* Circles and arcs. */
    {"PU5,5;CI100,90;PD6,6", "105,5 5,105 -95,5 5,-95 105,5;5,5 6,6;"},
    {"IP0,0,200,100;SC0,1,0,1;PU0,0;CI-1,90", "-200,0 0,-100 200,0 0,100 -200,0;"},
    {"PU100,0;PD;AA0,0,-90,45;AR0,50,180,90", "100,0 71,-71 0,-100 50,-50 0,0;"},
    {"IP0,0,100,100;SC0,100,100,0;PU10,0;PD;AA0,0,90,90", "10,100 0,90;"},
    {"PU100,0;AA0,0,90;PD0,0", "0,100 0,0;"},
    {"CT1;CI100,40", "100,0 0,100 -100,0 0,-100 100,0;"},
    {"PU100,0;PD;AT0,100,0,-100,91;RT9,0,20,0", "100,0 0,100 -100,0 0,-100 20,-100;"},
    /* Rectangles, wedges and polygons. */
    {"PU1,1;EA3,4;ER-1,-1", "1,1 3,1 3,4 1,4 1,1 0,1 0,0 1,0 1,1;"},
    {"PU1,1;RR2,2;PD9,9", "fill 1,1 3,1 3,3 1,3 1,1;1,1 9,9;"},
    {"EW100,90,90,90", "0,0 0,100 -100,0 0,0;"},
    {"WG100,0,360,90;PD1,1", "fill 100,0 0,100 -100,0 0,-100 100,0 100,0;0,0 1,1;"},
    {"FT3,10;PU0,5;RA30,25", "0,10 30,10;0,20 30,20;"},
    {"FT4,10,0;PU5,5;RA15,15", "5,10 15,10;10,5 10,15;"},
    {"PM0;PD9,0,9,9;PM2;PU;EP", "0,0 9,0 9,9 0,0;"},
    {"FT3,20;PU0,5;PM;PD40,5,40,35,0,35;PM1;PD10,10,30,10,30,30,10,30;PM2;FP",
     "0,20 10,20;30,20 40,20;"},
    /* Line types and ticks. */
    {DIAGONAL "LT2,2;PD130,0,130,100", "0,0 50,0;100,0 130,0 130,20;130,70 130,100;"},
    {DIAGONAL "LT4,2;PD99,0;LT;PD99,9", "0,0 80,0;90,0;99,0 99,9;"},
    {DIAGONAL "LT6;PD199,0", "0,0 100,0;120,0 140,0;160,0 180,0;"},
    {DIAGONAL "LT1,2;PD250,0", "0,0;100,0;200,0;"},
    {DIAGONAL "LT-2,2;PD240,0", "0,0 30,0;90,0 150,0;210,0 240,0;"},
    {"LT0;PD5,0,5,5", "5,0;5,5;"},
    {"UL3,1,3;LT3,2,1;PD150,0", "0,0 20,0;80,0 100,0;"},
    {"XT;TL10;YT", "0,36 0,-36;1000,0 0,0;"},
    /* Where labels leave the pen. A letter of SI1,2 is 400 by 800, and its cell 600 by 1600. */
    {"SI1,2;LB   \b" ETX "PD;PU", "1200,0;"},
    {"SI1,2;PU7,0;LB \r\n " ETX "CP;CP2,.5;PD;PU", "1207,-2400;"},
    {"SI1,2;DI0,1;ES1;DT#LB #PD;PU", "0,1200;"},
    {"LB  \n" ETX "PD;PU", "225,-216;"},
    {DIAGONAL "SR10,1;DR1,1;LB " ETX "PD;PU", "270,360;"},
    {"SI1,2;SL.5;UC1,0,99,3,0,0,8,-99;PD;PU", "100,0 400,0 800,800;600,0;"},
    /* PE. In base 32, _ is 0, s is 10 and t is -10; in base 64, E and \xC2 are 99. */
    {"PE7<=sss__t;", "10,10 20,10 20,0;"},
    {"PE>\xC1=E\xC2\xBF;", "0,0 50,0;"},
};

TEST_EACH(each_instruction_draws_what_its_definition_says, COUNT(drawings)) {
    assert_nothing_skipped(plot(drawings[_i][0]));
    ck_assert_msg(strcmp(seen.text, drawings[_i][1]) == 0, "%s drew %s", drawings[_i][0],
                  seen.text);
}

TEST(a_circle_has_chords_of_five_degrees) {
    plot("PU100,200;CI30000");
    ck_assert_uint_eq(seen.count, 73);
    for (uint32_t i = 0; i < seen.count; i++) {
        const double angle = i * acos(-1) / 36;
        ck_assert_double_eq_tol(seen.points[i][0], 100 + 30000 * cos(angle), 0.05);
        ck_assert_double_eq_tol(seen.points[i][1], 200 + 30000 * sin(angle), 0.05);
    }
}

/* These controls give x = 300 t, and y = 300 t (1 - t). */
TEST(a_bezier_curve_lies_on_its_polynomial) {
    plot("PD;BR100,100,200,100,300,0");
    ck_assert_uint_gt(seen.count, 10);
    for (uint32_t i = 0; i < seen.count; i++) {
        const double x = seen.points[i][0];
        ck_assert_double_eq_tol(seen.points[i][1], x * (1 - x / 300), 0.02);
    }
    ck_assert_double_eq_tol(seen.box[2], 300, 0.01);
}

/* The box around the ink. An H fills a capital's 400 by 800. */
static const struct {
    const char *text;
    double box[4];
} labels[] = {
    {"LBHH", {0, 0, 1000, 800}},
    {"DI0,1;LBHH", {-800, 0, 0, 1000}},
    {"SL1;LBH", {0, 0, 1200, 800}},
    {"SI-1,2;LBHH", {-1000, 0, 0, 800}},
    {"LO5;LBHH", {-500, -400, 500, 400}},
    {"LO19;LBHH\r\nH", {-1200, -2800, -200, -400}},
    {"DV1;LBHH", {0, -1600, 400, 800}},
    {"BLH" ETX "PU50,0;PB;LB", {50, 0, 450, 800}},
    {"SMH;PU0,0,900,0;SM;PU5000,0;LB", {-200, -400, 1100, 400}},
};

TEST_EACH(a_label_has_its_size_direction_and_origin, COUNT(labels)) {
    char text[100];
    snprintf(text, sizeof text, "SI1,2;%s" ETX, labels[_i].text);
    assert_nothing_skipped(plot(text));
    for (uint32_t i = 0; i < 4; i++) {
        ck_assert_double_eq_tol(seen.box[i], labels[_i].box[i], 1);
    }
}

/* A with a diaeresis: in the German set, Roman Extensions, Roman-8, Latin-1 and UTF-8. */
TEST(every_character_set_gives_the_same_accented_letter) {
    static const char *const sets[] = {"CS33;LB[", "CA7;LB\16X", "BP;LB\xD8", "SD1,14;LB\xC4",
                                       "LB\xC3\x84"};
    char first[1000] = "";
    for (size_t i = 0; i < COUNT(sets); i++) {
        char text[100];
        snprintf(text, sizeof text, "SI1,2;%s" ETX, sets[i]);
        assert_nothing_skipped(plot(text));
        ck_assert_double_gt(seen.box[3], 850);
        memcpy(first, seen.text, i == 0 ? sizeof first - 1 : 0);
        ck_assert_str_eq(seen.text, first);
    }
}

TEST(pens_have_colours_and_widths_and_pages_are_counted) {
    plot("SP0;PD1,1");
    ck_assert(seen.shapes == 1 && seen.style.colour == 0 && seen.style.width == 0);
    plot("CR0,10,0,10,0,10;PC3,10,2,0;PW.5,3;PW2,4;SP3;PD1,1");
    ck_assert_uint_eq(seen.style.colour, 0xFF3300);
    ck_assert(seen.style.width == 20 * HPGL_UNIT && seen.style.flat_ends);
    plot(DIAGONAL "WU1;PW2;LA1,4;PD1,1");
    ck_assert(seen.style.width == 100 * HPGL_UNIT && !seen.style.flat_ends);
    plot("FT10,0;RA5,5");
    ck_assert_uint_eq(seen.style.colour, 0xFFFFFF);
    ck_assert_uint_eq(plot("PG;PD1,1;PG;PG;PD2,2;AF;PD3,3;PG")->pages, 3);
    ck_assert_uint_eq(seen.style.page, 2);
}

static const struct {
    const char *text;
    hpgl_cause cause;
    uint32_t count;
    const char *names;
} skips[] = {
    {"ZZ1,2;AC;ZZ", HPGL_UNKNOWN, 3, "ZZ, AC"},
    {"CI;PU1;SC0,0,0,1;LT9;PU9e9,0;RO45", HPGL_WRONG, 6, "CI, PU, SC, LT, RO"},
    {"12*", HPGL_STRAY, 3, NULL},
    {"\33%0AHi\33*b3WPD1\33%0B", HPGL_PCL, 5, NULL},
    {"CS8;LBa b" ETX, HPGL_FOREIGN, 2, NULL},
    {"SP1;SP0;CI5;SP1", HPGL_NO_PEN, 1, NULL},
};

TEST_EACH(what_is_skipped_is_counted_and_the_rest_is_drawn, COUNT(skips)) {
    char text[100];
    snprintf(text, sizeof text, "IN;%s;PU1,2;PD3,4,5,6,7,8", skips[_i].text);
    const hpgl_report *report = plot(text);
    ck_assert_uint_eq(report->skipped[skips[_i].cause], skips[_i].count);
    if (skips[_i].names) {
        ck_assert_str_eq(report->names[skips[_i].cause], skips[_i].names);
    }
    ASSERT_CONTAINS(seen.text, "1,2 3,4 5,6 7,8;");
    ck_assert(hpgl_is_a_plot(report));
}

TEST(a_polygon_that_is_too_large_is_outlined) {
    static char text[20000] = "PM0;PD";
    for (int i = 1; i < 1500; i++) {
        sprintf(text + strlen(text), "%d,%d,", i, i % 2);
    }
    sprintf(text + strlen(text), "PM2;FP");
    ck_assert_uint_eq(plot(text)->skipped[HPGL_LARGE_POLYGON], 1);
    ck_assert_uint_eq(seen.count - seen.shapes, 1500);
    ck_assert_ptr_null(strstr(seen.text, "fill"));
}

TEST(other_files_are_not_plots) {
    ck_assert(!hpgl_is_a_plot(plot("")));
    ck_assert(!hpgl_is_a_plot(plot("lb is short for pound")));
    ck_assert(!hpgl_is_a_plot(plot("set terminal hpgl\nplot sin(x) with lines\n")));
    static const char *const files[] = {"LICENSE", "testdata/pictures/indexed.png",
                                        "testdata/sample.cegcap", "meson.build"};
    for (size_t i = 0; i < COUNT(files); i++) {
        char path[1000];
        size_t size = 0;
        snprintf(path, sizeof path, SOURCE_ROOT "/%s", files[i]);
        const char *bytes = test_read_file(path, &size);
        ck_assert_msg(!hpgl_is_a_plot(plot_bytes(bytes, size, UINT32_MAX)), "%s", path);
    }
}

/* Spaces before it move each byte of the plot across the end of the scanner's buffer. */
TEST(a_plot_is_the_same_wherever_reads_end_and_in_utf_16) {
    static const char text[] = "\33.I81;;17:SC0,9,0,9;PU-1.25,2;PD3,4e0,5,6;LBab" ETX "PU;SP0;";
    static char bytes[3 * SCANNER_BYTES];
    static char expected[sizeof seen.text];
    plot(text);
    memcpy(expected, seen.text, sizeof expected);
    for (size_t before = SCANNER_BYTES - 2 * LOOK_AHEAD; before <= SCANNER_BYTES; before++) {
        memcpy((char *)memset(bytes, ' ', before) + before, text, sizeof text);
        assert_nothing_skipped(plot_bytes(bytes, strlen(bytes), before % 2 ? 1 : UINT32_MAX));
        ck_assert_str_eq(seen.text, expected);
    }
    memcpy(memset(bytes, 0, sizeof bytes), "\xFF\xFE", sizeof "\xFF\xFE");
    for (size_t i = 0; text[i]; i++) {
        bytes[2 + 2 * i] = text[i];
    }
    assert_nothing_skipped(plot_bytes(bytes, 2 * sizeof text, 7));
    ck_assert_str_eq(seen.text, expected);
}

/* This asks for 8 million dashes. */
TEST(the_host_can_end_the_reading) {
    plot("LT2,.02;FT3,5;RA10000,10000;PU-9,-9;PD-8,-8");
    ck_assert_uint_eq(seen.questions_left, 0);
    ck_assert_uint_lt(seen.shapes, 1000000);
}
