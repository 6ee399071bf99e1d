#include "port/traps.h"

enum { SCAN_LINES = 400 };

static port_verdict verdict(bool tested, bool right) {
    return !tested ? PORT_UNTESTED : right ? PORT_RIGHT : PORT_WRONG;
}

/* Whether every line of the stage's whole frames is counted in that member. */
#define EVERY(stage, member) ((stage)->whole.member == (stage)->whole.lines)

static port_verdict six_bits(const port_observed *o) {
    const port_stage *s = &o->stages[CHECK_DATA];
    return verdict(o->stages[CHECK_WORD_OUT].seen, s->last_value == CHECK_HIGH_BYTE);
}

static port_verdict word_out(const port_observed *o) {
    return verdict(o->stages[CHECK_HIDDEN].seen, o->stages[CHECK_WORD_OUT].accesses == 2);
}

static port_verdict hidden(const port_observed *o) {
    const port_stage *s = &o->stages[CHECK_HIDDEN];
    return verdict(s->seen, s->accesses == CHECK_HIDDEN_ACCESSES);
}

static port_verdict state(const port_observed *o) {
    const port_stage *s = &o->stages[CHECK_RESTORE];
    return verdict(s->seen, s->last_value == CHECK_ADDRESS);
}

static bool has_lines_a_frame(const port_stage *s, uint32_t lines) {
    return s->whole.lines == s->frames * lines;
}

/* The frames at the two ends of the stage have its marks. */
static port_verdict skipped(const port_observed *o) {
    const port_stage *s = &o->stages[CHECK_SHAPE];
    return verdict(o->stages[CHECK_MASK].seen,
                   s->frames >= CHECK_FRAMES - 2 &&
                       (has_lines_a_frame(s, SCAN_LINES) || has_lines_a_frame(s, SCAN_LINES / 2)));
}

static port_verdict double_scan(const port_observed *o) {
    const port_stage *s = &o->stages[CHECK_SHAPE];
    return verdict(s->frames > 0, !has_lines_a_frame(s, SCAN_LINES / 2));
}

static port_verdict clocks(const port_observed *o) {
    const port_stage *s = &o->stages[CHECK_SHAPE];
    return verdict(s->frames > 0, EVERY(s, narrow) && EVERY(s, two_clocks));
}

/* A slow emulated CPU misses some lines, but a host that draws in chunks has only a few gaps. */
static port_verdict in_step(const port_stage *s) {
    return verdict(s->frames > 0, s->whole.after_access > s->whole.lines / 4);
}

static port_verdict chunks(const port_observed *o) {
    return in_step(&o->stages[CHECK_WRITES]);
}

static port_verdict lazy(const port_observed *o) {
    return chunks(o) == PORT_RIGHT ? in_step(&o->stages[CHECK_READS]) : PORT_UNTESTED;
}

static port_verdict attributes(const port_observed *o) {
    const port_stage *text = &o->stages[CHECK_TEXT];
    const port_stage *planar = &o->stages[CHECK_PLANAR];
    return verdict(text->frames + planar->frames > 0,
                   EVERY(text, of_word) && EVERY(planar, of_word));
}

static port_verdict mask(const port_observed *o) {
    const port_stage *s = &o->stages[CHECK_MASK];
    return verdict(s->frames > 0 && EVERY(&o->stages[CHECK_SHAPE], of_word), EVERY(s, of_word));
}

static port_verdict border(const port_observed *o) {
    const port_stage *planar = &o->stages[CHECK_PLANAR];
    const port_stage *packed = &o->stages[CHECK_SHAPE];
    return verdict(planar->frames + packed->frames > 0,
                   EVERY(planar, bordered) && EVERY(packed, bordered));
}

static port_verdict period(const port_observed *o) {
    const port_stage *planar = &o->stages[CHECK_PLANAR];
    const port_stage *packed = &o->stages[CHECK_SHAPE];
    return verdict(planar->frames + packed->frames > 0, planar->whole.odd + packed->whole.odd == 0);
}

/* Sending no lines at all is as harmless as sending blanked ones. */
static port_verdict screen_off(const port_observed *o) {
    const port_stage *s = &o->stages[CHECK_OFF];
    return verdict(s->seen, EVERY(s, blanked));
}

static port_verdict bit_5(const port_observed *o) {
    const port_stage *s = &o->stages[CHECK_BIT_5];
    return verdict(s->frames > 0 && s->mode != 0, EVERY(s, of_border));
}

static port_verdict old_mode(const port_observed *o) {
    const port_stage *s = &o->stages[CHECK_NEW_MODE];
    return verdict(s->all.lines > 0, s->all.two_clocks <= s->all.blanked && s->all.narrow == 0);
}

static port_verdict high_colour(const port_observed *o) {
    const port_stage *s = &o->stages[CHECK_HIGH_COLOUR];
    return verdict(s->seen, s->frames == 0);
}

const port_trap port_traps[] = {
    {"six-bits", six_bits, "Data has all eight bits.", "Data is cut to six bits.",
     "Take the ports before that."},
    {"word-out", word_out, "A 16-bit OUT is two writes.", "A 16-bit OUT is not two writes.",
     "Send the low byte to the port, and the high byte to the next."},
    {"hidden", hidden, "Every access to 3C6h arrives.", "Accesses to 3C6h go missing.",
     "Switch off your own DAC's hidden register."},
    {"state", state, "The BIOS restores the DAC's state.",
     "The BIOS takes write mode for read mode.", "Give the option 'state' its other value."},
    {"skipped", skipped, "Every frame and line arrives.", "Frames or lines are left out.",
     "Send every line, with 'out' as NULL if you will not show it."},
    {"double-scan", double_scan, "Mode 13h has 400 lines.", "Mode 13h has 200 lines.",
     "Send a double-scanned row twice."},
    {"clocks", clocks, "Mode 13h has 320 words of two clocks.",
     "Mode 13h does not have 320 words of two clocks.",
     "Send each word once, with clocks = 2, and double the result."},
    {"chunks", chunks, "Writes fall between the right lines.", "Lines come in chunks.",
     "Draw line by line, or catch up before each write."},
    {"lazy", lazy, "Reads fall between the right lines.", "Lines are late at a read.",
     "Catch up before a port read too."},
    {"attributes", attributes, "Words have been through the attribute palette.",
     "Text or 16-colour lines are not the DAC's words.", "Map them through the attribute palette."},
    {"mask", mask, "Words come before the mask.", "The mask is already in the words.",
     "Leave it to the chip."},
    {"border", border, "The border's word is there.", "The border's word is missing.",
     "Pass the overscan index, even if you draw no border."},
    {"period", period, "The line period is even.", "The line period is said to be odd.",
     "Set CEGDAC_LINE_ODD_PERIOD only for an odd total of dot clocks."},
    {"screen-off", screen_off, "The screen-off bit blanks.", "Lines go on with the screen off.",
     "Set CEGDAC_LINE_BLANKED."},
    {"bit-5", bit_5, "Attribute bit 5 gives the border's word.",
     "With attribute bit 5 clear, lines are not the border's word.",
     "Send lines of that word, and do not blank them."},
    {"old-mode", old_mode, "No line of an old mode arrives.",
     "Lines of the old mode follow a mode set.",
     "Take the new mode at once, or blank those lines."},
    {"high-colour", high_colour, "High colour goes past the chip.",
     "High-colour lines reach the chip.", "Draw those modes as before, without the plugin."},
    {0},
};
