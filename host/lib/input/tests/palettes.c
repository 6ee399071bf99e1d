/* The palette of a dump, as other programs save it. */
#include "commands.h"

#define PALETTE_CASE(name) TEXT(SOURCE_ROOT "/testdata/palettes/%s", name)
#define FILE_OF(name, text)                                                                        \
    { name, text, sizeof(text) - 1 }

typedef struct {
    const char *name;
    const char *bytes;
    size_t size;
} palette_file;

static const test_result *render_with(palette_file file, const char *option) {
    test_write_file(test_path("dump"), "\0\1", 2);
    test_write_file(test_path(file.name), file.bytes, file.size);
    return TRY_RENDER(test_path("dump"), "--raw=2x1", "--palette", test_path(file.name), option);
}

TEST_EACH(each_sample_gives_the_same_picture, 7) {
    const char *palettes[] = {"gimp.gpl",    "jasc.pal",  "photoshop.act",
                              "riff-18.pal", "plain.pal", "plain.pal"};
    const char *path = _i < 6 ? PALETTE_CASE(palettes[_i]) : test_path("exported.gpl");
    if (_i == 6) {
        TEST_RUN(CEGTOOL, "export", PALETTE_CASE("dump.bin"), "--raw=16x16", "--palette",
                 PALETTE_CASE("plain.pal"), "-o", path);
    }
    image_assert_equal(
        RENDER(PALETTE_CASE(_i == 5 ? "dump.bsv" : "dump.bin"), "--raw=16x16", "--palette", path),
        image_read(PALETTE_CASE("answer.png")));
}

/* Each has the colours 330000h and 112233h, which would pass for six-bit values. */
static const palette_file dark[] = {
    FILE_OF("a", "GIMP Palette\nName: 1 2 3\nColumns: 2\n#abcdef\n 51   0   0\t12\n17 34 51 B\xE9"),
    FILE_OF("a",
            "\xEF\xBB\xBFGIMP Palette\r\nChannels: RGBA\r\n51 0 0 255 a\r\n\r\n17 34 51 0\r\n"),
    FILE_OF("a", "JASC-PAL\r\n0100\r\n2\r\n51 0 0\r\n17 34 51 255\r\n\x1A"),
    FILE_OF("a", "\xFF\xFE#\0003\0000\0000\0\r\0\n\0#\0001\0002\0003\0"),
    FILE_OF("a", ";paint.net Palette File\nFF330000\n80112233\n"),
    FILE_OF("a", "330000\n112233"),
    FILE_OF("a", "#330000ff, 0x112233\n"),
    FILE_OF("a", "330000 112233\n"),
    FILE_OF("a", "#Default colours\n#330000;112233 // dark, 0x445566\n"),
    FILE_OF("a", "#330000 blood red\n#112233 gray10\n"),
    FILE_OF("a.MAP", "51 0 0 by Fractint\n17 34 51\n"),
    FILE_OF("a", "RIFF\x22\0\0\0PAL plth\1\0\0\0x\0data\14\0\0\0\0\3\2\0\x33\0\0\1\x11\x22\x33\0"),
    FILE_OF("a", "\0\1\0\2\0\0\x33\x33\0\0\0\0\0\0\0\0\x11\x11\x22\x22\x33\x33\0\0"),
    /* Version 2, with names. The first colour is hue 0, full saturation, and a fifth as bright. */
    FILE_OF("a", "\0\2\0\2\0\1\0\0\xFF\xFF\x33\x33\0\0\0\0\0\2\0a\0\0"
                 "\0\0\x11\0\x22\0\x33\0\0\0\0\0\0\1\0\0"),
    FILE_OF("a", "ASEF\0\1\0\0\0\0\0\3\xC0\1\0\0\0\2\0\0"
                 "\0\1\0\0\0\x14\0\0RGB \x3E\x4C\xCC\xCD\0\0\0\0\0\0\0\0\0\2"
                 "\0\1\0\0\0\x16\0\1\0\0RGB \x3D\x88\x88\x89\x3E\x08\x88\x89\x3E\x4C\xCC\xCD\0\2"),
    FILE_OF("a", "\16\0\0\0\x23\xB1\0\0\x33\0\0\x11\x22\x33"),
    FILE_OF("a", "AH\xE3\0\14\0\12\0\0\0\0\0\1\0\17\0\17\0\17\0Dr. Halo\0\0\0\0\0\0\0\0\0\0\0\0"
                 "\3\0\0\0\0\0\1\0\2\0\3\0"),
};

TEST_EACH(a_format_with_eight_bits_is_not_taken_for_six, COUNT(dark)) {
    const image picture = picture_after(render_with(dark[_i], NULL));
    ASSERT_ROW(picture, 0, 0x330000, 0x112233);
}

/* These do not say how many bits they have. */
static const palette_file six_bits[] = {
    FILE_OF("a", "63 0 0\n1 32 63\n"),
    FILE_OF("a", "sep=,\nR,G,B\n63,0,0\n1,32,63\n"),
    FILE_OF("a", "\"Red\";\"Green\";\"Blue\"\r\n\"63\";\"0\";\"0\"\r\n1;32;63\r\n;;\r\n"),
    FILE_OF("a", "\xFD\0\x20\0\0\6\0\x3F\0\0\1\x20\x3F\x1A"),
    FILE_OF("a", "\xFD\0\x20\0\0\10\0\x3F\0\0\0\1\x20\x3F\0"),
    FILE_OF("a", "\x3F\0\0\0\1\x20\x3F\0"),
    FILE_OF("a", "\xFF\x3F\0\0\xFF\1\x20\x3F"),
    FILE_OF("a", "\x3F\0\0\xFF\1\x20\x3F\xFF\5\6\7\xFF"),
};

TEST_EACH(other_values_below_64_have_six_bits_unless_the_user_says, COUNT(six_bits)) {
    image picture = picture_after(render_with(six_bits[_i], NULL));
    ASSERT_ROW(picture, 0, 0xFF0000, 0x0482FF);
    picture = picture_after(render_with(six_bits[_i], "--palette-bits=8"));
    ASSERT_ROW(picture, 0, 0x3F0000, 0x01203F);
}

static const struct {
    palette_file file;
    const char *warning;
} guessed[] = {
    {FILE_OF("a", "\xFF\0\0\0\4\x82\xFF\0"), "four bytes for each entry"},
    {FILE_OF("a", "#ff0000\n#Greens\n#0482ff\n"), "'#Greens' is taken for a comment"},
    {FILE_OF("a", "#ff0000\n# 123456\n#0482ff\n"), "'# 123456' is taken for a comment"},
    {FILE_OF("a", "#ff0000\n#\u041E\u0421\u0421863 green\n#0482ff\n"), "863 green' is taken"},
    {FILE_OF("a", "ff0000 facade\n0482ff\n"), "'facade' is taken for a comment or a name"},
};

TEST_EACH(a_guess_comes_with_a_warning, COUNT(guessed)) {
    const test_result *result = render_with(guessed[_i].file, NULL);
    ASSERT_CONTAINS(result->err, guessed[_i].warning);
    const image picture = picture_after(result);
    ASSERT_ROW(picture, 0, 0xFF0000, 0x0482FF);
}

TEST(three_bytes_an_entry_may_have_one_value_in_every_fourth_byte) {
    const image picture = picture_after(
        render_with((palette_file)FILE_OF("a", "\0\0\0\xFF\0\0\0\xFF\0\0\0\xFF"), NULL));
    ASSERT_ROW(picture, 0, 0, 0xFF0000);
}

TEST(raw_bytes_may_all_be_printable) {
    const image picture =
        picture_after(render_with((palette_file)FILE_OF("a", "   !!!$$$%%%,,,000111<<<???"), NULL));
    ASSERT_ROW(picture, 0, 0x828282, 0x868686);
}

TEST_EACH(an_indexed_picture_lends_its_palette, 2) {
    const char *path = test_path(_i == 0 ? "a.png" : "a.ceg");
    TEST_RUN(CEGTOOL, "export", test_text_file("a.bus", SCRIPT_START("0d") "line 0"), "-o", path);
    palette_file file = {.name = "a"};
    file.bytes = test_read_file(path, &file.size);
    const image picture = picture_after(render_with(file, NULL));
    ASSERT_ROW(picture, 0, 0, 0xFF0000);
}

/* The sizes are multiples of three, so each could pass for raw bytes. */
static const struct {
    palette_file file;
    const char *cause;
} refused[] = {
    {FILE_OF("a", "GIMP Palette\n1 2 3\n1 2 256\n"), "a:3: '1 2 256' is not a colour"},
    {FILE_OF("a", "JASC-PAL\n0100\n16\n1 2 3\n\n"), "it has 1 colours, but its header says 16"},
    {FILE_OF("a", "0,255,0,0\n1,0,255,0\n\n"), "a:1: '0,255,0,0' is not a colour"},
    {FILE_OF("a", "1,2,3\n1,,3,red\n"), "a:2:"},
    {FILE_OF("a", "B,G,R\n1,2,3\n"), "a:1:"},
    {FILE_OF("a", "0.5 0.5 1.0\n"), "a:1:"},
    {FILE_OF("a", "#112233\n#11223\n"), "a:2:"},
    {FILE_OF("a", "#ff800a\n#OCC863\n\n\n"), "a:2: '#OCC863' is not a colour"},
    {FILE_OF("a", "#ffOOff\n#ffffff"), "a:1:"},
    {FILE_OF("a", "#ffffff\n#g0c863"), "a:2:"},
    {FILE_OF("a", "ff800a OCC863 b650ff\n"), "a:1:"},
    {FILE_OF("a", "#ff0000 red #00ff00\n\n"), "a:1:"},
    {FILE_OF("a", "9 0 0 red 0 9 0 green"), "a:1:"},
    {FILE_OF("a", "1;2;3\n;5;6\n7;8;9\n\n"), "a:2:"},
    {FILE_OF("a", "1,2,3\n#N/A,5,6\n"), "a:2:"},
    {FILE_OF("a", "```csv\n1,2,3\n```\n\n"), "a:1:"},
    {FILE_OF("a", "GIMP Palette\n#\n"), "has no colours"},
    {FILE_OF("a", "RIFF\x22\0\0\0PAL data\14\0\0\0\0\3\2\0\0\0\0"), "cut short"},
    {FILE_OF("a.aco", "\0\1\0\2\0\0\x33\x33\0"), "cut short"},
    {FILE_OF("a", "\0\1\0\2\0\0\0\0\0\0\0\0\0\0\0\2\1\1\1\1\1\1\1\1"), "entry 1 is not an RGB"},
    {FILE_OF("a", "\x89PNG\r\n\x1A\n\0"), "has no palette that can be read"},
    {FILE_OF("a", "PK\3\4\0\0"), "not a palette"},
};

TEST_EACH(nothing_is_misread_in_silence, COUNT(refused)) {
    ck_assert_uint_eq(refused[_i].file.size % 3, 0);
    test_assert_ended(render_with(refused[_i].file, NULL), 1, refused[_i].cause);
}
