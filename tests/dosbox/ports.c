/* What a DOS program reads from the ports. */
#include "commands.h"

/* IBM's read and write cycles, with DOSBox's sense of 3C7h. */
#define ANY_VGA(entry)                                                                             \
    "address after a write: 41\nstate in write mode: 00\nentry: " entry "\n"                       \
    "state in read mode: 03\naddress after a read: 42\n"                                           \
    "restored address: 45\nrestored entry: " entry "\nafter a 16-bit OUT: 11 12 13\n"
#define NO_OVERLAY "overlay: FF FF FF\n"
#define OVERLAY "overlay: 21 22 23\n"
#define KEYED(mask) "mask after the key: " mask "\nmask after the exit: FF\n"

static const struct {
    const char *chip;
    const char *option;
    const char *answers;
} chips[] = {
    {"ibm-vga", "state=inverted", ANY_VGA("01 02 3F") NO_OVERLAY KEYED("FF")},
    {"adv476", "state=inverted", ANY_VGA("01 02 3F") NO_OVERLAY KEYED("FF")},
    {"adv471", "setup=0", ANY_VGA("01 02 3F") OVERLAY KEYED("FF")},
    {"adv478", "bits=8", ANY_VGA("C1 82 3F") OVERLAY KEYED("FF")},
    {"adv7141", "cegdis=0", ANY_VGA("01 02 3F") NO_OVERLAY KEYED("0F") "entry 223: 15 0E 0D\n"},
    {"adv7141", "cegdis=1", ANY_VGA("01 02 3F") NO_OVERLAY KEYED("FF")},
    {"adv7146", "key=lenient", ANY_VGA("01 02 3F") NO_OVERLAY KEYED("0F")},
    {"adv7148", "bits=8", ANY_VGA("C1 82 3F") NO_OVERLAY KEYED("0F") "entry 223: 55 4E 0D\n"},
    {"adv7141", "state=ibm", "state in write mode: 03\n"},
};

TEST_EACH(the_ports_answer_as_each_chip_does, COUNT(chips)) {
    const test_result *run =
        HEADLESS("--chip", chips[_i].chip, "--option", chips[_i].option, "PORTS");
    test_assert_ended(run, 0, "");
    ASSERT_CONTAINS(run->out, chips[_i].answers);
}
