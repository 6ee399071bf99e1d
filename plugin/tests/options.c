#include "with_plugin.h"

#include <locale.h>

TEST(each_chip_describes_itself) {
    enum {
        CEG = CEGDAC_FEATURE_CEG,
        OVERLAY = CEGDAC_FEATURE_OVERLAY,
        VGA = CEGDAC_FEATURE_VGA,
        ANALOG = CEGDAC_FEATURE_ANALOG
    };
    const struct {
        const char *name;
        const char *options;
        uint32_t features;
    } chips[] = {
        {"adv7141", "cegdis=0 key=strict state=ibm setup=1", CEG | VGA | ANALOG},
        {"adv7146", "key=strict state=ibm", CEG | VGA | ANALOG},
        {"adv7148", "bits=6 cegdis=0 key=strict state=ibm setup=1", CEG | VGA | ANALOG},
        {"ibm-vga", "state=ibm", VGA},
        {"adv476", "state=ibm", VGA},
        {"adv471", "state=ibm setup=1", OVERLAY | VGA | ANALOG},
        {"adv478", "bits=6 state=ibm setup=1", OVERLAY | VGA | ANALOG},
        {"adv7151", "state=ibm", CEGDAC_FEATURE_SELECT | ANALOG},
    };
    for (uint32_t i = 0; i < COUNT(chips); i++) {
        ck_assert_str_eq(plugin()->chip_name(i), chips[i].name);
        cegdac_instance *dac = make_chip(i == 0 ? NULL : chips[i].name, NULL, NULL);
        const cegdac_info *info = plugin()->describe(dac);
        ck_assert_str_eq(info->chip, chips[i].name);
        ck_assert_str_eq(info->options, chips[i].options);
        ck_assert_uint_eq(info->features, chips[i].features);
        ck_assert_uint_eq(info->port_count, chips[i].features & OVERLAY ? 8 : 4);
        ck_assert_uint_eq(info->data_bits, chips[i].features & VGA ? 8 : 10);
        plugin()->destroy(dac);
    }
    ck_assert_ptr_null(plugin()->chip_name(COUNT(chips)));
}

TEST(options_take_any_case_and_separator_and_the_last_counts) {
    setlocale(LC_ALL, "");
    cegdac_instance *dac =
        make_chip("ADV7148", " Bits=6,KEY=Lenient\tbits=8 rset=182.5004 vref=.9,", NULL);
    ck_assert_str_eq(plugin()->describe(dac)->options,
                     "bits=8 cegdis=0 key=lenient state=ibm setup=1 vref=0.900 rset=182.500");
    plugin()->destroy(dac);
}

TEST(the_reference_reaches_the_analog_extension) {
    const cegdac_analog_api *analog = plugin()->extension(CEGDAC_ANALOG);
    const uint16_t white[] = {255, 255, 255};
    cegdac_levels levels = {.size = sizeof levels};
    cegdac_instance *dac = make_chip("adv7146", "iref=-8.88", NULL);
    ck_assert_int_eq(analog->levels(dac, white, 0, &levels), CEGDAC_OK);
    ck_assert_double_eq_tol(levels.milliamps[2], 19.05, 0.005);
    plugin()->destroy(dac);
    dac = make_chip("ibm-vga", NULL, NULL);
    ck_assert_int_eq(analog->levels(dac, white, 0, &levels), CEGDAC_UNSUPPORTED);
    plugin()->destroy(dac);
}

static const char *const refusals[][3] = {
    {"adv7142", "", "no chip 'adv7142'. The chips are adv7141, "},
    {"adv714", "", "no chip"},
    {"a\033[2Jb", "", "'a?[2Jb'"},
    {"adv7141", "bits=8", "the adv7141 has no option 'bits'"},
    {"adv7146", "cegdis=0", "It has: key, state, iref."},
    {"ibm-vga", "key=strict", "no option 'key'"},
    {"adv7151", "setup=1", "no option 'setup'"},
    {"adv7148", "bits=7", "must be 6 or 8, not '7'"},
    {"adv7148", "bits=", "must be 6 or 8"},
    {"adv7148", "bits", "has no value"},
    {"adv478", "rset=0", "a number of ohms"},
    {"adv478", "rset=-1", "a number of ohms"},
    {"adv478", "rset=4294967297", "a number of ohms"},
    {"adv478", "vref=1.2.3", "a number of volts"},
    {"adv478", "vref=1 iref=8", "one reference"},
};

TEST_EACH(a_wrong_option_is_named, COUNT(refusals)) {
    char error[CEGDAC_ERROR_SIZE];
    const cegdac_setup setup = {
        .size = sizeof setup, .chip = refusals[_i][0], .options = refusals[_i][1]};
    ck_assert_ptr_null(plugin()->create(&setup, error, sizeof error));
    ASSERT_CONTAINS(error, refusals[_i][2]);
    ck_assert_ptr_null(plugin()->create(&setup, error, 4));
    ck_assert_uint_eq(strlen(error), 3);
    ck_assert_ptr_null(plugin()->create(&setup, NULL, 0));
}
