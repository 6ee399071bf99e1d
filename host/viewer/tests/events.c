/* What X's tools cannot send or see: dropped files, the scale, and how long the viewer may sleep.
 */
#include "commands.h"
#include "viewer/viewer.h"

static viewer v;
static const viewer_model *const model = &v.scene.model;

static void start(float scale) {
    static host_plugin plugin;
    host_error error;
    setenv("SDL_VIDEODRIVER", "dummy", 1);
    v.user_scale = scale;
    ck_assert_msg(host_plugin_load(&plugin, PLUGIN_PATH, &error), "%s", error.message);
    ck_assert_msg(viewer_start(&v, &plugin, &error), "%s", error.message);
}

static void drop(const char *first, const char *second) {
    const char *const paths[] = {first, second};
    for (size_t i = 0; i < COUNT(paths) && paths[i]; i++) {
        static SDL_Event event = {.type = SDL_DROPFILE};
        event.drop.file = SDL_strdup(paths[i]);
        events_handle(&v.scene, &v.gesture, &event);
    }
    events_handle(&v.scene, &v.gesture, &(SDL_Event){.type = SDL_DROPCOMPLETE});
    viewer_refresh(&v);
}

TEST(of_the_files_that_are_dropped_the_first_opens) {
    start(1);
    drop(test_text_file("wide.bus", "chip adv7141\nline 0 0 0\n"),
         test_text_file("narrow.bus", "chip adv7141\nline 0\n"));
    ck_assert_uint_eq(model->doc.screen.width, 3);
    ck_assert_uint_eq(model_file_count(model), 2);
    ck_assert_str_eq(SDL_GetWindowTitle(v.scene.window), "wide.bus - cegview");

    drop(test_text_file("evil\x1b[2J%s.ceg", ""), NULL);
    ck_assert_uint_eq(model->message_count, 1);
    ASSERT_CONTAINS(model->messages[0].text.message, "empty");
    ASSERT_CONTAINS(model->name, "[2J%s.ceg");
    ck_assert_ptr_null(strchr(model->name, '\x1b'));
    ck_assert(!model->done);
    viewer_stop(&v);
}

TEST(the_width_in_force_is_that_of_the_frame_and_of_the_chosen_line) {
    start(1);
    v.scene.model.shows[SHOW_INSPECTOR] = true;
    drop(SOURCE_ROOT "/testdata/formats/version-2.cegcap", NULL);
    /* The pin changes between the two lines of each frame, first to high. */
    for (uint32_t frame = 2; frame-- > 0;) {
        model_go_to(&v.scene.model, frame);
        v.scene.model.chosen.y = 0;
        viewer_refresh(&v);
        ck_assert_uint_eq(model->doc.probe.status.colour_bits, frame == 0 ? 6 : 8);
        ck_assert_uint_eq(model->doc.colour_bits, frame == 0 ? 8 : 6);
    }
    viewer_stop(&v);
}

TEST(it_sleeps_until_an_event_unless_it_plays) {
    start(1);
    drop(SAMPLE_CAPTURE, NULL);
    ck_assert_int_eq(viewer_refresh(&v), -1);
    const SDL_Event space = {.key = {SDL_KEYDOWN, .keysym = {.sym = SDLK_SPACE}}};
    events_handle(&v.scene, &v.gesture, &space);
    ck_assert(model->playing);
    events_handle(&v.scene, &v.gesture, &space);
    ck_assert_int_eq(viewer_refresh(&v), -1);
    viewer_stop(&v);
}

TEST(at_twice_the_scale_text_is_drawn_twice_as_fine) {
    start(1);
    const int height = TTF_FontHeight(v.scene.ui.fonts[FONT_TEXT]);
    viewer_stop(&v);
    v = (viewer){0};
    start(2);
    ck_assert_int_le(abs(TTF_FontHeight(v.scene.ui.fonts[FONT_TEXT]) - 2 * height), 2);
    viewer_stop(&v);
}
