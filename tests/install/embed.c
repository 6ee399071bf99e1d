/* What an emulator's author does with the project. */
#include "install.h"
#include "oracle.h"

#define INSTALL                                                                                    \
    "sh \"$source/scripts/install.sh\" \"$build\" /usr root >&2\n"                                 \
    "export PKG_CONFIG_PATH=\"$PWD/root/usr/lib/pkgconfig\"\n"

/* A six-bit write of 3Fh shows as FFh. */
static const char core_user[] =
    "#include <cegdac/core.h>\n#include <stdio.h>\n"
    "int main(void) {\n"
    "    static cegdac_chip chip;\n"
    "    uint32_t out;\n"
    "    cegdac_chip_init(&chip, &(cegdac_chip_config){0});\n"
    "    for (int i = 0; i < 3; i++) cegdac_chip_write(&chip, CEGDAC_RS_DATA, i ? 0 : 0x3F);\n"
    "    cegdac_chip_scanline(&chip, &(cegdac_chip_line){(uint8_t[]){0}, .out = &out, .width = "
    "1});\n"
    "    printf(\"%06X\", out);\n"
    "}\n";

TEST(the_example_host_builds_against_the_installed_files_and_draws_its_edge) {
    shell(INSTALL
          "cc -std=c99 -Wall -Wextra -Wconversion -Werror "
          "root/usr/share/cegdac/examples/sdl2-host.c -o sdl2-host "
          "$(pkg-config --cflags cegdac) $(sdl2-config --cflags --libs)\n"
          "SDL_VIDEODRIVER=dummy ./sdl2-host \"$(pkg-config --variable=plugin cegdac)\" a.bmp");
    /* The bottom row comes first. Its edge is at 160 x 32 + 119 x 12 = 204 x 32 + 20. */
    size_t size = 0;
    const uint8_t *file = test_read_file("a.bmp", &size);
    const uint8_t *row = file + size - 3L * 320 * 240;
    const int mixes[] = {31, 31, 20, 0, 0};
    for (size_t i = 0; i < COUNT(mixes); i++) {
        const uint8_t *pixel = row + 3 * (202 + i);
        ck_assert_uint_eq(pixel[2] << 16 | pixel[1] << 8 | pixel[0],
                          oracle_mix(0xFFA000, 0x000040, mixes[i]));
    }
}

TEST(the_library_links_through_pkg_config_and_the_screen_stands_alone) {
    test_text_file("user.c", core_user);
    ck_assert_str_eq(shell(INSTALL "cc user.c -o user $(pkg-config --cflags --libs cegdac)\n"
                                   "cc -c root/usr/share/cegdac/screen/*.c "
                                   "$(pkg-config --cflags cegdac sdl2)\n"
                                   "LD_LIBRARY_PATH=root/usr/lib ./user"),
                     "FF0000");
}

TEST(the_core_is_a_meson_subproject) {
    test_text_file("user.c", core_user);
    test_text_file("meson.build", "project('user', 'c')\n"
                                  "cegdac = subproject('cegdac').get_variable('cegdac_dep')\n"
                                  "executable('user', 'user.c', dependencies: cegdac)\n");
    ck_assert_str_eq(shell("mkdir subprojects; ln -s \"$source\" subprojects/cegdac\n"
                           "{ meson setup out; ninja -C out; } >log; out/user"),
                     "FF0000");
}

TEST(plain_meson_setup_needs_neither_sdl_nor_dosbox) {
    shell("meson setup out \"$source\" >log; ninja -C out plugin/cegdac-plugin.so >&2\n"
          "test ! -e out/host/dosbox; ! grep -i 'dependency sdl' log");
}

static void write_cmake_user(const char *how) {
    test_text_file("user.c", core_user);
    test_text_file("host.c", "#include <cegdac/plugin.h>\nint main(void) { return CEGDAC_OK; }\n");
    test_text_file(
        "CMakeLists.txt",
        TEXT("cmake_minimum_required(VERSION 3.16)\nproject(user C)\n%s\n"
             "add_executable(user user.c)\ntarget_link_libraries(user cegdac::cegdac)\n"
             "add_executable(host host.c)\ntarget_link_libraries(host cegdac::headers)\n",
             how));
}

#define CMAKE_BUILD                                                                                \
    "{ cmake -B out -G Ninja -DCMAKE_PREFIX_PATH=\"$PWD/moved\"; ninja -C out; } >log\n"

TEST(cmake_finds_an_installation_that_has_been_moved) {
    write_cmake_user("find_package(cegdac 0.1 REQUIRED)\nfile(SIZE ${cegdac_PLUGIN} size)");
    ck_assert_str_eq(shell(INSTALL "mv root/usr moved\n" CMAKE_BUILD "out/user"), "FF0000");
}

TEST(cmake_takes_a_checkout_as_a_subdirectory) {
    write_cmake_user("add_subdirectory(\"" SOURCE_ROOT "\" cegdac)");
    ck_assert_str_eq(shell(CMAKE_BUILD "out/user"), "FF0000");
}

TEST(cmake_fetches_it) {
    write_cmake_user("include(FetchContent)\nFetchContent_Declare(cegdac URL "
                     "${CMAKE_SOURCE_DIR}/cegdac.tar)\nFetchContent_MakeAvailable(cegdac)");
    ck_assert_str_eq(
        shell("tar -C \"$source\" -cf cegdac.tar CMakeLists.txt core plugin\n" CMAKE_BUILD
              "out/user"),
        "FF0000");
}

/* The last has no GNU extension to rely on, as with MSVC. */
static const char *const compilers[] = {
    "gcc -std=c11",         "clang -std=c11",
    "g++ -std=c++11 -xc++", "clang++ -std=c++11 -xc++",
    "g++ -std=c++20 -xc++", "clang -std=c11 -U__GNUC__ -U__clang__",
};

TEST_EACH(the_single_file_compiles_cleanly_by_itself, COUNT(compilers)) {
    test_text_file("user.c", core_user);
    ck_assert_str_eq(shell(TEXT("sh \"$source/scripts/amalgamate.sh\" .\n"
                                "%s -Wall -Wextra -Wshadow -pedantic -Werror -c cegdac.c\n"
                                "sed -i 's|<cegdac/core.h>|\"cegdac.h\"|' user.c\n"
                                "cc user.c cegdac.o -lm -o user; ./user",
                                compilers[_i])),
                     "FF0000");
}
