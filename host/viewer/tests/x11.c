/* The viewer inside the test, on an X server: what can be seen or sent only from within. */
#include "desktop.h"
#include "driver.h"

#include "system/program.h"

#include <SDL_syswm.h>

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
#endif

/* Xlib and the OpenGL driver keep memory to the end, so these tests do not look for leaks. */
static void start_on_x11(void) {
#ifdef __SANITIZE_ADDRESS__
    __lsan_disable();
#endif
    start_with("x11", 0);
}

static const struct {
    const char *resources;
    const char *gdk_scale;
    float scale;
} scales[] = {{"Xcursor.size: 24\nXft.dpi: 144\n", "", 1.5F},
              {"Xft.dpi: 192\n", "2", 2},
              {"My.Xft.dpi: 192\n", "", 1},
              {"Xft.dpi: 96\n", "2", 2}};

TEST(under_x11_the_scale_follows_xft_dpi_even_in_a_wayland_session) {
    desktop_start(640, 480);
    setenv("WAYLAND_DISPLAY", test_path("no-display"), 1);
    for (size_t i = 0; i < COUNT(scales); i++) {
        const char *resources = test_text_file("resources", scales[i].resources);
        test_assert_ended(TEST_RUN("xrdb", "-nocpp", "-load", resources), 0, "");
        setenv("GDK_SCALE", scales[i].gdk_scale, 1);
        start_on_x11();
        ck_assert_float_eq(v.scene.ui.scale, scales[i].scale);
        viewer_stop(&v);
        v = (viewer){0};
    }
}

TEST(the_first_size_leaves_room_for_the_frame_and_a_task_bar) {
    enum { WIDTH = 1366, HEIGHT = 768, TASK_BAR = 48 };
    desktop_start(WIDTH, HEIGHT);
    desktop_manage();
    start_on_x11();
    drop(SAMPLE_CAPTURE, NULL);
    viewer_show(&v);
    SDL_Rect place;
    int title_bar = 0;
    int border = 0;
    EVENTUALLY((SDL_PumpEvents(),
                SDL_GetWindowBordersSize(v.scene.window, &title_bar, NULL, &border, NULL),
                title_bar > 0));
    SDL_GetWindowPosition(v.scene.window, &place.x, &place.y);
    SDL_GetWindowSize(v.scene.window, &place.w, &place.h);
    ck_assert_int_ge(place.y - title_bar, 0);
    ck_assert_int_le(place.y + place.h + border, HEIGHT - TASK_BAR);
    ck_assert_int_ge(place.h, 600);
    viewer_stop(&v);
}

TEST(the_picture_comes_back_after_a_reset_of_the_render_device) {
    desktop_start(800, 600);
    setenv("SDL_RENDER_DRIVER", "opengl", 1);
    start_on_x11();
    drop(test_text_file("a.bus", SCRIPT_START("0d") "line 1\n"), NULL);
    viewer_show(&v);
    const SDL_Event exposed = {.type = SDL_WINDOWEVENT};
    EVENTUALLY((SDL_PumpEvents(), events_handle(&v.scene, &v.gesture, &exposed), settle(),
                *image_at(screen, 400, 300) == 0xFF0000));
    /* A reset loses what the textures hold. */
    ck_assert_int_eq(SDL_UpdateTexture(model->doc.screen.texture, NULL, &(uint32_t){0}, 4), 0);
    events_handle(&v.scene, &v.gesture, &exposed);
    settle();
    EVENTUALLY(*image_at(screen, 400, 300) == 0);
    events_handle(&v.scene, &v.gesture, &(SDL_Event){.type = SDL_RENDER_DEVICE_RESET});
    settle();
    EVENTUALLY(*image_at(screen, 400, 300) == 0xFF0000);
}

#define XLIB(name) ((__typeof__(&(name)))system_library_function(xlib, #name))

/* As SDL's own message to wake itself does, if a busy server gets to it late. */
TEST(a_message_that_arrives_after_the_window_is_closed_is_no_error) {
    desktop_start(640, 480);
    start_on_x11();
    SDL_SysWMinfo info;
    SDL_VERSION(&info.version);
    ck_assert(SDL_GetWindowWMInfo(v.scene.window, &info));
    void *xlib = system_library_open("libX11.so.6");
    Display *second = XLIB(XOpenDisplay)(NULL);
    ck_assert_ptr_nonnull(second);
    viewer_stop(&v);
    XEvent message = {.xclient = {.type = ClientMessage, .format = 8}};
    const unsigned long request = NextRequest(second);
    XLIB(XSendEvent)(second, info.info.x11.window, False, NoEventMask, &message);
    XLIB(XSync)(second, False);
    ck_assert_uint_gt(LastKnownRequestProcessed(second), request);
}
