/* render_frame. Entry n is the blue n on an 8-bit chip, so a pixel is its word. */
#include "with_plugin.h"

static uint32_t out[64];
TEST_FRESH(out)

static void render(cegdac_frame frame) {
    cegdac_instance *dac = make_chip("adv478", "bits=8", NULL);
    for (int entry = 0; entry < 256; entry++) {
        host_set_entry(plugin(), dac, (uint8_t)entry, entry);
    }
    frame.size = sizeof frame;
    frame.out = out;
    char error[CEGDAC_ERROR_SIZE] = "";
    ck_assert_msg(plugin()->render_frame(dac, &frame, error, sizeof error) == CEGDAC_OK, "%s",
                  error);
    plugin()->destroy(dac);
}

#define ASSERT_OUT(...)                                                                            \
    do {                                                                                           \
        const uint32_t expected[] = {__VA_ARGS__};                                                 \
        for (size_t i = 0; i < COUNT(expected); i++) {                                             \
            ck_assert_uint_eq(out[i], expected[i]);                                                \
        }                                                                                          \
    } while (0)

static const uint8_t memory[] = {10, 11, 12, 13, 14, 15, 16, 17};

TEST(packed_with_start_pitch_wrap_and_double_scan) {
    render((cegdac_frame){.width = 2,
                          .rows = 2,
                          .scans = 2,
                          .start = 4,
                          .pitch = 3,
                          .out_pitch = 3,
                          .planes = {memory},
                          .plane_size = 8});
    ASSERT_OUT(14, 15, 0, 14, 15, 0, 17, 10, 0, 17, 10);
}

TEST(unchained_in_planes_apart_or_interleaved) {
    render((cegdac_frame){.layout = CEGDAC_UNCHAINED8,
                          .width = 4,
                          .rows = 2,
                          .plane_size = 2,
                          .planes = {memory, memory + 2, memory + 4, memory + 6}});
    ASSERT_OUT(10, 12, 14, 16, 11, 13, 15, 17);
    render((cegdac_frame){.layout = CEGDAC_UNCHAINED8,
                          .width = 6,
                          .rows = 1,
                          .plane_size = 2,
                          .plane_step = 4,
                          .planes = {memory, memory + 1, memory + 2, memory + 3}});
    ASSERT_OUT(10, 11, 12, 13, 14, 15);
}

TEST(four_planes_go_through_the_attribute_palette) {
    const uint8_t planes[] = {0x55, 0x33, 0x0F, 0x81};
    const uint8_t attributes[16] = {[1] = 101, [2] = 102, [8] = 108, [15] = 115};
    cegdac_frame frame = {.layout = CEGDAC_PLANAR4,
                          .width = 8,
                          .rows = 1,
                          .plane_size = 1,
                          .planes = {planes, planes + 1, planes + 2, planes + 3}};
    render(frame);
    ASSERT_OUT(8, 1, 2, 3, 4, 5, 6, 15);
    frame.attributes = attributes;
    render(frame);
    ASSERT_OUT(108, 101, 102, 0, 0, 0, 0, 115);
}

TEST(the_two_scans_of_a_row_can_differ) {
    cegdac_instance *dac = make_ceg_chip(15, NULL);
    const uint8_t row[] = {1, 1, 191, 0, 0, 255, 1};
    const cegdac_frame frame = {.size = sizeof frame,
                                .width = 7,
                                .rows = 1,
                                .scans = 2,
                                .planes = {row},
                                .plane_size = 7,
                                .out = out};
    ck_assert_int_eq(plugin()->render_frame(dac, &frame, NULL, 0), CEGDAC_OK);
    ck_assert(out[0] == 0xFF0000 && out[7] == 0x0000FF);
    plugin()->destroy(dac);
}

TEST(an_impossible_frame_is_refused_with_its_cause) {
    const cegdac_frame frames[] = {
        {.width = 1, .rows = 1, .planes = {memory}},
        {.width = 1, .rows = 1, .planes = {memory}, .plane_size = 1, .layout = CEGDAC_PLANAR4},
        {.width = 1, .rows = 0x10000, .scans = 0x10000},
        {.width = 2, .rows = 1, .out_pitch = 1},
        {.layout = 3},
    };
    const char *const causes[] = {"plane", "plane", "8192 scan lines", "out_pitch", "layout"};
    cegdac_instance *dac = make_chip(NULL, NULL, NULL);
    for (size_t i = 0; i < COUNT(frames); i++) {
        char error[CEGDAC_ERROR_SIZE];
        cegdac_frame frame = frames[i];
        frame.size = sizeof frame;
        ck_assert_int_eq(plugin()->render_frame(dac, &frame, error, sizeof error), CEGDAC_INVALID);
        ASSERT_CONTAINS(error, causes[i]);
    }
    plugin()->destroy(dac);
}
