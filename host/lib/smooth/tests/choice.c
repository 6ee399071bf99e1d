/* When a moving picture is smoothed, and when it is shown as it is. */
#include "smooth/choice.h"

#include "test.h"

static const smooth_findings lines = {.mode = 5, .gain = 1000000, .loss = 0};
static const smooth_findings boxes = {.mode = 5, .gain = 0, .loss = 0};
static const smooth_findings shaded = {.mode = 13, .gain = 1000000, .loss = 100000};
static const smooth_findings dark = {.mode = 13, .gain = 1000000, .loss = 1000000};
static const smooth_findings colourful = {.mode = 0};

/* Returns how many of the frames were smoothed. */
static int play(smooth_choice *choice, smooth_findings findings, int frames) {
    int smoothed = 0;
    for (int frame = 0; frame < frames; frame++) {
        smoothed += smooth_choice_next(choice, &findings) != 0;
    }
    return smoothed;
}

TEST(a_frame_that_does_not_pay_is_left_with_its_reason_and_the_first_that_pays_is_smoothed) {
    smooth_choice choice = {0};
    ck_assert_int_eq(play(&choice, boxes, 10), 0);
    ck_assert_int_eq(choice.refusal, SMOOTH_NO_STEPS);
    ck_assert_int_eq(play(&choice, dark, 10), 0);
    ck_assert_int_eq(choice.refusal, SMOOTH_TOO_DARK);
    ck_assert_int_eq(play(&choice, colourful, 10), 0);
    ck_assert_int_eq(choice.refusal, SMOOTH_TOO_MANY_COLOURS);
    ck_assert_uint_eq(smooth_choice_next(&choice, &shaded), 13);
}

TEST_EACH(an_animation_that_keeps_crossing_the_limit_is_smoothed_only_once, 2) {
    smooth_choice choice = {0};
    ck_assert_int_eq(play(&choice, shaded, 20), 20);
    for (int i = 0; i < 50; i++) {
        ck_assert_int_eq(play(&choice, _i == 0 ? dark : colourful, 20), 0);
        ck_assert_int_eq(play(&choice, shaded, 100), 0);
    }
    ck_assert_int_eq(choice.refusal, SMOOTH_WAITING);
}

TEST(a_gain_that_wavers_or_is_gone_for_a_moment_does_not_stop_it) {
    smooth_choice choice = {0};
    for (int i = 0; i < 10; i++) {
        ck_assert_int_eq(play(&choice, shaded, 1), 1);
        ck_assert_int_eq(play(&choice, (smooth_findings){13, 300000, 100000}, 100), 100);
        ck_assert_int_eq(play(&choice, (smooth_findings){13, 0, 100000}, 30), 30);
    }
    ck_assert_int_eq(play(&choice, (smooth_findings){13, 0, 100000}, 100), 5);
}

TEST(a_small_loss_that_comes_and_goes_does_not_stop_it) {
    smooth_choice choice = {0};
    for (int i = 0; i < 10; i++) {
        ck_assert_int_eq(play(&choice, (smooth_findings){13, 60000, 0}, 5), 5);
        ck_assert_int_eq(play(&choice, (smooth_findings){13, 20000, 15000}, 5), 5);
    }
}

TEST(the_wait_doubles_up_to_a_minute_and_a_long_spell_resets_it) {
    static const int waits[] = {140, 280, 560, 1120, 2240, 4200, 4200};
    smooth_choice choice = {0};
    play(&choice, shaded, 1);
    for (size_t i = 0; i < COUNT(waits); i++) {
        play(&choice, dark, 1);
        ck_assert_int_eq(play(&choice, shaded, waits[i] + 1), 1);
    }
    play(&choice, shaded, 700);
    play(&choice, dark, 1);
    ck_assert_int_eq(play(&choice, shaded, 141), 1);
}

TEST(lines_that_come_back_are_smoothed_at_once_if_the_colours_lose_nothing) {
    smooth_choice choice = {0};
    for (int i = 0; i < 3; i++) {
        ck_assert_int_eq(play(&choice, lines, 10), 10);
        play(&choice, boxes, 100);
        ck_assert_uint_eq(choice.mode, 0);
    }
}

TEST(more_colours_get_their_mode_at_once_and_fewer_after_a_wait) {
    smooth_choice choice = {0};
    ck_assert_uint_eq(smooth_choice_next(&choice, &lines), 5);
    ck_assert_uint_eq(smooth_choice_next(&choice, &shaded), 13);
    play(&choice, lines, 139);
    ck_assert_uint_eq(choice.mode, 13);
    ck_assert_uint_eq(smooth_choice_next(&choice, &lines), 5);
}
