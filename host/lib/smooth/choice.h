/* Chooses, frame by frame, the CEG mode to smooth a moving picture in, or none. A frame is shown as
 * it is unless smoothing gains more than it loses. The two look different, so a program that is
 * near that limit must not go from one to the other with each frame. */
#ifndef HOST_SMOOTH_CHOICE_H
#define HOST_SMOOTH_CHOICE_H

#include "smooth/smoother.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    SMOOTH_NO_STEPS,
    SMOOTH_TOO_DARK,
    SMOOTH_TOO_MANY_COLOURS,
    SMOOTH_WAITING /* smoothing would pay now, but it had to stop a short time ago */
} smooth_refusal;

/* Start with all zero. Times are in frames. */
typedef struct {
    uint32_t mode;          /* of the last frame; 0 if it was shown as it is */
    smooth_refusal refusal; /* why, in that case */

    uint32_t wait;        /* for how long smoothing must pay before it begins again */
    uint32_t paying_time; /* for how long it has, so far */

    uint32_t smoothed_time; /* since smoothing began */
    uint32_t unpaid_time;   /* since the last frame for which it paid */
    uint64_t paid_loss;     /* that frame's loss */
    uint32_t basic_time;    /* for how long Basic-8 would have done */
} smooth_choice;

/* Once for each frame, changed or not. Returns the new choice->mode. */
uint32_t smooth_choice_next(smooth_choice *choice, const smooth_findings *findings);

#ifdef __cplusplus
}
#endif

#endif
