/* CEGPLOT FILE: shows an HP-GL plot with smooth lines, and zooms and pans it. */
#include "screen.h"
#include "sheet.h"

#include <cegdac/dos.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LEVEL_DONE, LEVEL_NO_CHIP, LEVEL_BAD_FILE, LEVEL_USAGE };
enum { TIMED_MILLISECONDS = 2000, PATIENCE_MILLISECONDS = 3000, PATH_SIZE = 128 + sizeof ".PLT" };

#define KEYS                                                                                       \
    "+ and - zoom, arrows pan, and Home shows it all.\n"                                           \
    "R turns it. W changes the paper. J makes it jagged.\n"                                        \
    "PgDn and PgUp turn the pages. Esc leaves."

static const char usage[] = "Usage: CEGPLOT [/H] [/W] [/T] [/R] [/PAGE] FILE\n"
                            "Shows an HP-GL plot on a VGA card with a CEG/DAC.\n" KEYS "\n"
                            "  /H  1024 x 768, or the most that the card has\n"
                            "  /W  white paper\n"
                            "  /T  leave after two seconds without a key\n"
                            "  /R  for a card that clocks each pixel of mode 13h twice\n"
                            "  /2  start at page 2, and so on";

static struct {
    char path[PATH_SIZE];
    bool large;
    bool timed;
    bool replicated;
} wanted;

/* What is written below the drawing. */
static enum { CAPTION_NONE, CAPTION_SHORT, CAPTION_HELP } caption;

static view the_view;
static uint32_t page;
static hpgl_report report;
static int32_t next_key;    /* that came while it was busy */
static uint32_t busy_since; /* in milliseconds */

/* ---- The command line ---- */

static bool read_switch(const char *text, size_t length) {
    char *end = NULL;
    const long number = strtol(text, &end, 10);
    const int32_t letter = length == 1 ? *text | 0x20 : 0;
    if (number > 0 && end == text + length) {
        page = (uint32_t)number - 1;
        return true;
    }
    wanted.large |= letter == 'h';
    wanted.timed |= letter == 't';
    wanted.replicated |= letter == 'r';
    the_view.white |= letter == 'w';
    return letter != 0 && strchr("htrw", letter);
}

static bool read_arguments(const char *at) {
    for (size_t length = 0; *(at += strspn(at, " \t\"")); at += length) {
        length = 1 + strcspn(at + 1, " \t\"/");
        if (*at == '/' ? !read_switch(at + 1, length - 1) : *wanted.path != '\0') {
            return false;
        }
        if (*at != '/') {
            memcpy(wanted.path, at, length);
        }
    }
    return *wanted.path != '\0';
}

/* ---- What it says ---- */

/* Adds a line for each kind of thing that was left out. */
static void describe_skipped(char *text, size_t size) {
    static const char *const causes[HPGL_CAUSES] = {
        [HPGL_UNKNOWN] = "instructions that it does not know",
        [HPGL_WRONG] = "instructions with numbers that it cannot use",
        [HPGL_STRAY] = "bytes that are not HP-GL",
        [HPGL_PCL] = "bytes of PCL text or pictures",
        [HPGL_FOREIGN] = "letters that it lacks, which are boxes",
        [HPGL_ENDLESS_LABEL] = "the end of a label, which the file lacks",
        [HPGL_LARGE_POLYGON] = "fills of over 1000 points, which are outlined",
        [HPGL_NO_PEN] = "shapes drawn with no pen",
    };
    for (uint32_t i = 0; i < HPGL_CAUSES; i++) {
        const size_t used = strlen(text);
        const bool named = i <= HPGL_WRONG;
        if (report.skipped[i] > 0) {
            snprintf(text + used, size - used, "\nSkipped %s (%u)%s%s.", causes[i],
                     report.skipped[i], named ? ": " : "", named ? report.names[i] : "");
        }
    }
}

static void show_caption(void) {
    char text[1024];
    const char *name = strrchr(wanted.path, '\\');
    snprintf(text, sizeof text, "%s   page %u of %u   zoom %d   %s", name ? name + 1 : wanted.path,
             page + 1, report.pages, the_view.zoom,
             caption == CAPTION_HELP ? "\n" KEYS : "F1: help");
    if (caption == CAPTION_HELP) {
        describe_skipped(text, sizeof text);
    }
    screen_caption(&the_view, text);
}

static _Noreturn void leave(const char *failure) {
    char skipped[1024] = "";
    dos_video_restore();
    if (failure) {
        printf("%s: %s.\n", wanted.path, failure);
        exit(LEVEL_BAD_FILE);
    }
    describe_skipped(skipped, sizeof skipped);
    if (*skipped || report.pages > 1) {
        printf("%s has %u page%s.%s\n", wanted.path, report.pages, report.pages > 1 ? "s" : "",
               skipped);
    }
    exit(LEVEL_DONE);
}

/* ---- Reading and drawing, which a key can cut short ---- */

static bool leaves(int32_t key) {
    return key == DOS_KEY_ESCAPE || key == DOS_KEY_CTRL_C || (key | 0x20) == 'q';
}

static bool keep_reading(uint32_t percent) {
    static uint32_t last_percent;
    const int32_t key = dos_key();
    next_key = key != DOS_KEY_NONE && !leaves(next_key) ? key : next_key;
    if (percent != last_percent && dos_milliseconds() - busy_since > PATIENCE_MILLISECONDS) {
        char text[sizeof "Reading: 4294967295%"];
        snprintf(text, sizeof text, "Reading: %u%%", percent);
        screen_caption(&the_view, text);
    }
    last_percent = percent;
    return !leaves(next_key);
}

static bool keep_drawing(uint32_t percent) {
    (void)percent;
    next_key = next_key != DOS_KEY_NONE ? next_key : dos_key();
    return next_key == DOS_KEY_NONE;
}

static const char *fault_of_file(void) {
    static char text[sizeof "it has only 4294967295 pages"];
    if (sheet_failure()) {
        return sheet_failure();
    }
    if (!hpgl_is_a_plot(&report)) {
        return "it is not an HP-GL plot.\n"
               "Have the drawing's program plot to a file, for an HP 7475A";
    }
    if (report.pages == 0) {
        return "it is HP-GL, but it draws nothing";
    }
    snprintf(text, sizeof text, "it has only %u page%s", report.pages, report.pages > 1 ? "s" : "");
    return page >= report.pages ? text : NULL;
}

static void read_page(void) {
    screen_begin(&the_view);
    busy_since = dos_milliseconds();
    const sheet *read = sheet_read(page, keep_reading);
    if (!read) {
        leave(NULL);
    }
    report = read->report;
    if (fault_of_file()) {
        leave(fault_of_file());
    }
    the_view.ink = read->ink;
    view_fit(&the_view);
}

static void draw_page(void) {
    sheet_draw(screen_begin(&the_view), keep_drawing);
    if (sheet_failure()) {
        leave(sheet_failure());
    }
    if (caption != CAPTION_NONE) {
        show_caption();
    }
    dos_surface_show();
}

/* ---- Keys ---- */

static int32_t wait_for_key(void) {
    const uint32_t start = dos_milliseconds();
    int32_t key = next_key;
    next_key = DOS_KEY_NONE;
    while (key == DOS_KEY_NONE && wanted.timed) {
        dos_wait_for_retrace();
        key = dos_milliseconds() - start >= TIMED_MILLISECONDS ? DOS_KEY_ESCAPE : dos_key();
    }
    return key != DOS_KEY_NONE ? key : dos_wait_for_key();
}

static void obey(int32_t key) {
    view *v = &the_view;
    key = key >= 'A' && key <= 'Z' ? key | 0x20 : key;
    const bool asks = key == DOS_KEY_F1 || key == '?' || key == 'h' || key == 'i';
    caption = asks && caption != CAPTION_HELP ? CAPTION_HELP : CAPTION_SHORT;
    if (key == '+' || key == '=') {
        v->zoom *= v->zoom < MOST_ZOOM ? 2 : 1;
    } else if ((key == '-' || key == '_') && v->zoom > 2) {
        v->zoom /= 2;
    } else if (key == '-' || key == '_' || key == DOS_KEY_HOME || key == '0') {
        view_fit(v);
    } else if ((key == DOS_KEY_PAGE_DOWN || key == ' ') && page + 1 < report.pages) {
        page++;
        read_page();
    } else if ((key == DOS_KEY_PAGE_UP || key == DOS_KEY_BACKSPACE) && page > 0) {
        page--;
        read_page();
    }
    view_pan(v, (key == DOS_KEY_RIGHT) - (key == DOS_KEY_LEFT),
             (key == DOS_KEY_UP) - (key == DOS_KEY_DOWN));
    v->quarter_turns = (v->quarter_turns + (key == 'r')) % 4;
    v->white ^= key == 'w';
    v->jagged ^= key == 'j';
}

int main(void) {
    dos_allow_break(false);
    if (!read_arguments(dos_command_tail())) {
        puts(usage);
        return LEVEL_USAGE;
    }
    const char *failure = sheet_open(wanted.path);
    if (failure) {
        leave(failure);
    }
    if (!screen_open(wanted.large, wanted.replicated ? DOS_REPLICATE : 0)) {
        dos_fail("CEGPLOT needs more free memory.");
    }
    sheet_take_memory();
    the_view.zoom = 1;
    read_page();
    for (;;) {
        draw_page();
        const int32_t key = wait_for_key();
        if (leaves(key)) {
            leave(NULL);
        }
        obey(key);
    }
}
