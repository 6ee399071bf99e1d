#include "smooth/choice.h"

#include <cegdac/opcodes.h>

enum {
    SECOND = 70, /* frames */
    /* Smoothing begins if the gain is more than this many times the loss, and goes on while it is
     * more than half as many. */
    LEAST_RATIO = 4,
    /* It outlasts a short time with too little gain, as when a shape passes behind another. */
    GRACE = SECOND / 2,
    /* After it had to stop, it waits. The wait doubles each time, so that an animation that repeats
     * soon stays as it is. It is the first again after smoothing has lasted for LONG_SPELL. */
    FIRST_WAIT = 2 * SECOND,
    LONGEST_WAIT = 60 * SECOND,
    LONG_SPELL = 10 * SECOND
};

static uint32_t count_up(uint32_t time) {
    return time < LONGEST_WAIT ? time + 1 : time;
}

static smooth_refusal refusal_of(const smooth_findings *f) {
    return f->mode == 0   ? SMOOTH_TOO_MANY_COLOURS
           : f->gain == 0 ? SMOOTH_NO_STEPS
                          : SMOOTH_TOO_DARK;
}

static void consider_beginning(smooth_choice *c, const smooth_findings *f) {
    if (f->mode == 0 || f->gain <= LEAST_RATIO * f->loss) {
        c->refusal = refusal_of(f);
        c->paying_time = 0;
    } else if (c->paying_time++ >= c->wait) {
        *c = (smooth_choice){.mode = f->mode, .wait = c->wait, .paid_loss = f->loss};
    } else if (c->paying_time > GRACE) {
        c->refusal = SMOOTH_WAITING;
    }
}

static void stop(smooth_choice *c, const smooth_findings *f) {
    const uint32_t doubled = 2 * c->wait < LONGEST_WAIT ? 2 * c->wait : LONGEST_WAIT;
    const uint32_t wait = c->wait == 0 || c->smoothed_time >= LONG_SPELL ? FIRST_WAIT : doubled;
    /* With no steps and no loss the picture looks the same either way, so nothing can flicker. */
    const bool unseen = f->mode != 0 && f->loss == 0;
    *c = (smooth_choice){.refusal = refusal_of(f), .wait = unseen ? 0 : wait};
}

static void consider_stopping(smooth_choice *c, const smooth_findings *f) {
    const bool pays = 2 * f->gain > LEAST_RATIO * f->loss;
    c->smoothed_time = count_up(c->smoothed_time);
    c->unpaid_time = pays ? 0 : c->unpaid_time + 1;
    c->paid_loss = pays ? f->loss : c->paid_loss;
    /* A new scene or a fade gets no grace: the loss has doubled, and has overtaken the gain. */
    const bool darkened = f->loss > 2 * c->paid_loss && f->loss >= f->gain;
    if (f->mode == 0 || c->unpaid_time > GRACE || darkened) {
        stop(c, f);
        return;
    }
    c->basic_time = f->mode == CEGDAC_MODE_BASIC_8 ? count_up(c->basic_time) : 0;
    if (f->mode != CEGDAC_MODE_BASIC_8 || c->basic_time >= FIRST_WAIT) {
        c->mode = f->mode;
    }
}

uint32_t smooth_choice_next(smooth_choice *choice, const smooth_findings *findings) {
    if (choice->mode == 0) {
        consider_beginning(choice, findings);
    } else {
        consider_stopping(choice, findings);
    }
    return choice->mode;
}
