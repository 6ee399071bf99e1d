/* Seeded random traffic on every emulated port. The program must get to its end. */
#include "assemble.h"

/* The serial ports are connected to nothing, and no MIDI byte leaves DOSBox. */
#define UNCONNECTED                                                                                \
    "[serial]\nserial1=dummy\nserial2=dummy\n[ipx]\nipx=false\n[midi]\nmididevice=none\n"
#define SOUND(blaster) "[gus]\ngus=true\n[speaker]\ndisney=true\n[sblaster]\nsbtype=" blaster "\n"
#define NO_PLUGIN "[dac]\nplugin=\n"

static const struct {
    const char *machine;
    const char *group; /* of ports.asm */
    const char *settings;
} sweeps[] = {
    {"vgaonly", "VIDEO=13h", ""},
    {"vgaonly", "VIDEO=3", NO_PLUGIN},
    {"svga_s3", "VIDEO=101h", ""},
    {"svga_s3", "VIDEO=111h", ""},
    {"svga_s3", "VIDEO=12h", NO_PLUGIN},
    {"vesa_nolfb", "VIDEO=3", ""},
    {"vesa_oldvbe", "VIDEO=112h", ""},
    {"svga_et3000", "VIDEO=13h", ""},
    {"svga_et4000", "VIDEO=2Eh", ""},
    {"svga_paradise", "VIDEO=12h", ""},
    {"svga_ati", "VIDEO=65h", ""},
    {"ega", "VIDEO=10h", NO_PLUGIN},
    {"cga", "VIDEO=4", NO_PLUGIN},
    {"hercules", "VIDEO=7", NO_PLUGIN},
    {"tandy", "VIDEO=9", NO_PLUGIN},
    {"pcjr", "VIDEO=9", NO_PLUGIN},
    {"svga_s3", "SOUND", SOUND("sb16")},
    {"svga_s3", "SOUND", SOUND("sbpro2")},
    {"svga_s3", "SOUND", SOUND("sbpro1") "oplemu=compat\n"},
    {"svga_s3", "SOUND", SOUND("sb2") "[midi]\nmpu401=uart\n"},
    {"svga_s3", "SOUND", SOUND("sb1") "oplmode=cms\n[speaker]\ntandy=on\n"},
    {"svga_s3", "SOUND", SOUND("gb")},
    {"tandy", "SOUND", SOUND("none") NO_PLUGIN},
    {"svga_s3", "BOARD", ""},
    {"pcjr", "BOARD", NO_PLUGIN},
};

/* CEGDAC_SWEEP_SEED chooses other traffic, for a longer search than the tests have time for. */
TEST_EACH(random_traffic_leaves_dosbox_running, COUNT(sweeps)) {
    const char *chosen = getenv("CEGDAC_SWEEP_SEED");
    const char *program = assemble(SOURCE_ROOT "/testdata/dos/sweeps/ports.asm",
                                   TEXT("-D%s -DSEED=%s*100+%d -DACCESSES=40000", sweeps[_i].group,
                                        chosen ? chosen : "1", _i));
    const char *conf = test_text_file("sweep.conf", TEXT(UNCONNECTED "%s[dosbox]\nmachine=%s\n",
                                                         sweeps[_i].settings, sweeps[_i].machine));
    const test_result *run = HEADLESS("--frames", "5000", "--conf", conf, program);
    test_assert_ended(run, 0, "");
    ck_assert_str_eq(test_read_file(test_path("OUT.BIN"), NULL), "\1");
}
