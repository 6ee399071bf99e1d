/* Files that change on the disk, pictures that need encoding, and saves. */
#include "driver.h"
#include "viewer/loading.h"

#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

enum { RED = 0xFF0000, GREEN = 0x00FF00, BLUE = 0x0000FF };

#define PHOTO(name) (SOURCE_ROOT "/testdata/photos/" name)

/* Frames of 4 x 2 pixels, all of one entry. */
static const char *film(int frames, int entry) {
    char *script = test_keep(calloc(1, 4096 + 64 * (size_t)frames));
    char *end = script + sprintf(script, "%s", SCRIPT_START("0d"));
    for (int i = 0; i < 2 * frames; i++) {
        end += sprintf(end, "line %d %d %d %d\n%s", entry, entry, entry, entry,
                       i % 2 ? "retrace\n" : "");
    }
    return script;
}

static void *capture(int frames, int entry, size_t *size) {
    const char *path = test_path("made.cegcap");
    test_assert_ended(TEST_RUN(CEGTOOL, "export", test_text_file("made.bus", film(frames, entry)),
                               "--frames", TEXT("0-%d", frames - 1), "-o", path),
                      0, "");
    return test_read_file(path, size);
}

/* Lets the viewer look at its file twice, without waiting for the time to pass. */
static void let_it_look(void) {
    for (int i = 0; i < 2; i++) {
        v.scene.model.watch.polled_at -= WATCH_INTERVAL;
        settle();
    }
}

static void choose_a_place(void) {
    press(SDLK_END, 0);
    press(SDLK_1, 0);
    press(SDLK_RIGHT, 0);
}

static void assert_place_is_kept(uint32_t frame, uint32_t colour) {
    ck_assert_str_eq(last_message(), "");
    ck_assert(model->doc.drawn && model->pinned && !model->fitted);
    ck_assert_uint_eq(model->doc.screen.pixels[0], colour);
    ck_assert_uint_eq(model->doc.frame, frame);
    ck_assert_float_eq(model->zoom, 1);
    ck_assert_int_eq(model->chosen.x, 3);
    ck_assert_int_eq(model->chosen.y, 1);
}

TEST_EACH(a_file_that_changes_is_loaded_again_at_the_same_place, 3) {
    start(1);
    const char *path = test_text_file("a.bus", film(3, 1));
    drop(path, NULL);
    choose_a_place();
    if (_i == 0) {
        ck_assert_int_eq(rename(test_text_file("b.bus", film(3, 2)), path), 0);
    } else {
        if (_i == 2) {
            remove(path);
            let_it_look();
            ASSERT_CONTAINS(last_message(), "from before the file changed");
            ck_assert(model->doc.drawn);
        }
        /* The size stays the same. The date is set, as the clock may not have ticked yet. */
        test_text_file("a.bus", film(3, 2));
        ck_assert_int_eq(utimensat(AT_FDCWD, path, (struct timespec[2]){{1, 0}, {1, 0}}, 0), 0);
    }
    let_it_look();
    assert_place_is_kept(2, GREEN);
    viewer_stop(&v);
}

/* Nothing writes to the pipe, so opening it would never return. */
TEST(a_file_that_becomes_a_pipe_does_not_freeze_the_window) {
    start(1);
    const char *path = test_text_file("a.bus", film(3, 1));
    drop(path, NULL);
    choose_a_place();
    ck_assert(remove(path) == 0 && mkfifo(path, 0600) == 0);
    let_it_look();
    ASSERT_CONTAINS(last_message(), "it is a pipe or a device");
    ck_assert(model->doc.drawn);
    ck_assert_int_eq(rename(test_text_file("b.bus", film(3, 2)), path), 0);
    let_it_look();
    assert_place_is_kept(2, GREEN);
    viewer_stop(&v);
}

TEST(neither_does_a_pipe_that_is_dropped_or_takes_the_place_of_a_palette) {
    const char *palette = test_text_file("a.hex", "#ff0000\n");
    start(1);
    settle();
    ck_assert_int_eq(mkfifo(test_path("pipe"), 0600), 0);
    drop(test_path("pipe"), NULL);
    ASSERT_CONTAINS(last_message(), "pipe: it is a pipe or a device");
    v.scene.model.options.raw.palette_path = palette;
    drop(test_text_file("a.bus", film(1, 1)), NULL);
    ck_assert_int_eq(rename(test_path("pipe"), palette), 0);
    let_it_look();
    ASSERT_CONTAINS(last_message(), "a.hex: it is a pipe or a device");
    viewer_stop(&v);
}

TEST(a_script_that_is_shorter_for_a_while_does_not_lose_the_place) {
    start(1);
    drop(test_text_file("a.bus", film(3, 1)), NULL);
    choose_a_place();
    test_text_file("a.bus", SCRIPT_START("0d") "line 3\n");
    let_it_look();
    ck_assert_uint_eq(model->doc.screen.pixels[0], BLUE);
    test_text_file("a.bus", film(4, 2));
    let_it_look();
    assert_place_is_kept(2, GREEN);
    viewer_stop(&v);
}

TEST(a_capture_that_is_recorded_again_is_never_called_damaged) {
    size_t old_size = 0;
    size_t size = 0;
    const void *old = capture(8, 1, &old_size);
    const void *new = capture(40, 2, &size);
    const char *path = test_path("a.cegcap");
    test_write_file(path, old, old_size);
    start(1);
    drop(path, NULL);
    choose_a_place();

    /* The key comes before the viewer has looked at the file. */
    test_write_file(path, new, 0);
    model_go_to(&v.scene.model, 6);
    model_update_stale(&v.scene.model);
    assert_place_is_kept(6, RED);

    for (size_t part = 1; part < 4; part++) {
        test_write_file(path, new, size * part / 4);
        v.scene.model.watch.polled_at -= WATCH_INTERVAL;
        v.scene.model.watch.current_at -= 1000;
        const uint32_t frames = part == 1 ? 0 : model_frame_count(model);
        loading_update(&v.scene.model);
        ck_assert_str_eq(last_message(), "");
        ck_assert_uint_gt(model_frame_count(model), frames);
        ck_assert_uint_eq(model->doc.screen.pixels[0], GREEN);
    }
    /* If it stays like that, it is cut short indeed. */
    let_it_look();
    ASSERT_CONTAINS(last_message(), "cut short");
    test_write_file(path, new, size);
    let_it_look();
    assert_place_is_kept(6, GREEN);
    ck_assert_uint_eq(model_frame_count(model), 40);
    viewer_stop(&v);
}

TEST(the_palette_of_a_dump_is_watched_too) {
    v.scene.model.options.raw.width = v.scene.model.options.raw.rows = 1;
    v.scene.model.options.raw.palette_path =
        test_text_file("a.pal", "JASC-PAL\n0100\n2\n0 0 0\n255 0 0\n");
    start(1);
    drop(test_text_file("dump", "\1"), NULL);
    ck_assert_uint_eq(model->doc.screen.pixels[0], RED);
    test_text_file("a.pal", "JASC-PAL\n0100\n2\n0 0 0\n0 255 255\n");
    let_it_look();
    ck_assert_uint_eq(model->doc.screen.pixels[0], GREEN | BLUE);
    viewer_stop(&v);
}

static void finish_encoding(void) {
    while (model->encoding.thread) {
        SDL_Delay(5);
        settle();
    }
}

static image image_of(const layer *l) {
    return (image){(int)l->width, (int)l->height, 8, l->pixels};
}

static const char *const photos[] = {PHOTO("adobe-rgb.jpg"), PHOTO("lossless.webp")};

TEST_EACH(a_photograph_is_encoded_and_compared_as_the_tool_does, COUNT(photos)) {
    start(1);
    drop(photos[_i], NULL);
    finish_encoding();
    ck_assert_str_eq(last_message(), "");
    test_assert_ended(TEST_RUN(CEGTOOL, "encode", photos[_i], "-o", test_path("a.ceg")), 0, "");
    image_assert_equal(image_of(&model->doc.screen), RENDER(test_path("a.ceg")));

    /* The tool makes the plain side from the original too. */
    ck_assert_int_eq(chdir(test_path(".")), 0);
    press(SDLK_s, 0);
    press(SDLK_F2, 0);
    image_assert_equal(
        image_read(test_path(_i == 0 ? "adobe-rgb-0000.png" : "lossless-0000.png")),
        RENDER(test_path("a.ceg"), "--compare", "--original", photos[_i], "--split=50"));
    viewer_stop(&v);
}

TEST(an_encoding_gives_way_to_esc_and_to_the_next_file) {
    start(1);
    viewer_model *m = &v.scene.model;
    model_add_file(m, PHOTO("no-end.jpg"));
    model_add_file(m, test_text_file("a.bus", film(1, 3)));
    loading_open(m, 0, 0);
    press(SDLK_ESCAPE, 0);
    finish_encoding();
    ASSERT_CONTAINS(last_message(), "cancelled");
    ck_assert(!model->doc.drawn);

    loading_open(m, 0, 0);
    loading_update(m);
    press(SDLK_PAGEDOWN, 0);
    finish_encoding();
    ck_assert_uint_eq(model->doc.screen.pixels[0], BLUE);
    ck_assert_str_eq(last_message(), "");

    press(SDLK_PAGEUP, 0);
    finish_encoding();
    ck_assert(model->doc.drawn && model->message_count == 1 &&
              model->messages[0].kind == MESSAGE_WARNING);
    viewer_stop(&v);
}

static int count_files(const char *path) {
    DIR *folder = opendir(path);
    int count = 0;
    while (readdir(folder)) {
        count++;
    }
    closedir(folder);
    return count - 2;
}

/* Makes each frame of the export slow, however fast the machine is. */
static cegdac_api slow_api;
static const cegdac_api *real_api;

static void slow_retrace(cegdac_instance *dac) {
    SDL_Delay(60);
    real_api->retrace(dac);
}

TEST_EACH(a_cancelled_export_leaves_no_file, 2) {
    start(1);
    drop(test_text_file("a.bus", film(10, 1)), NULL);
    ck_assert(mkdir(test_path("out"), 0700) == 0 && chdir(test_path("out")) == 0);
    press(SDLK_b, 0);
    press(SDLK_END, 0);
    press(SDLK_x, 0);
    host_plugin slow = *model->doc.plugin;
    real_api = slow.api;
    slow_api = *real_api;
    slow_api.retrace = slow_retrace;
    slow.api = &slow_api;
    v.scene.model.doc.plugin = &slow;
    SDL_PushEvent(
        &(SDL_Event){.key = {_i == 0 ? SDL_KEYDOWN : SDL_QUIT, .keysym.sym = SDLK_ESCAPE}});
    press(SDLK_6, 0);
    ASSERT_CONTAINS(last_message(), "cancelled");
    ck_assert_int_eq(count_files("."), 0);
    ck_assert_int_eq(SDL_HasEvent(SDL_QUIT), _i == 1);
    viewer_stop(&v);
}

TEST(a_save_that_fails_says_why) {
    start(1);
    drop(test_text_file("a.bus", film(1, 1)), NULL);
    ck_assert(mkdir(test_path("gone"), 0700) == 0 && chdir(test_path("gone")) == 0 &&
              rmdir(test_path("gone")) == 0);
    press(SDLK_F2, 0);
    ASSERT_CONTAINS(last_message(), "a-0000.png: cannot write");
    press(SDLK_x, 0);
    press(SDLK_6, 0);
    ASSERT_CONTAINS(last_message(), "a-0000.cegcap: cannot write");
    viewer_stop(&v);
}

TEST(a_save_replaces_no_input_and_has_the_frame_that_the_keys_chose) {
    start(1);
    ck_assert_int_eq(chdir(test_path(".")), 0);
    const char *script = SCRIPT_START("0d") "line 1\nretrace\nline 2\nretrace\n";
    drop(test_text_file("a.bus", script), test_text_file("a-0001.bus", script));
    model_go_to(&v.scene.model, 1);
    press(SDLK_F2, 0);
    ck_assert_uint_eq(image_read("a-0001.png").pixels[0], GREEN);
    press(SDLK_x, 0);
    press(SDLK_3, 0);
    ASSERT_CONTAINS(last_message(), "a-0001-2.bus");
    ck_assert_str_eq(test_read_file("a-0001.bus", NULL), script);
    viewer_stop(&v);
}
