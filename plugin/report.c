#include "report.h"

#include "instance.h"

/* The core's values are passed on as they are. */
#define SAME(notice, core) _Static_assert((uint32_t)(notice) == (uint32_t)(core), #notice)
SAME(CEGDAC_NOTICE_UNKNOWN_MODE, CEGDAC_CHIP_UNKNOWN_MODE);
SAME(CEGDAC_NOTICE_KEY_WRONG_PORT, CEGDAC_CHIP_KEY_WRONG_PORT);
SAME(CEGDAC_NOTICE_KEY_BROKEN, CEGDAC_CHIP_KEY_BROKEN);
SAME(CEGDAC_NOTICE_MASK, CEGDAC_CHIP_MASKED);
SAME(CEGDAC_NOTICE_LOAD_AFTER_UNLIKE, CEGDAC_CHIP_LOAD_AFTER_UNLIKE);
SAME(CEGDAC_NOTICE_LOAD_OFF_LINE, CEGDAC_CHIP_LOAD_OFF_LINE);
SAME(CEGDAC_NOTICE_NOT_SET_UP, CEGDAC_CHIP_NOT_SET_UP);
SAME(CEGDAC_NOTICE_NOT_NORMAL, CEGDAC_CHIP_NOT_NORMAL);
SAME(CEGDAC_NOTICE_COLOUR_MODE, CEGDAC_CHIP_COLOUR_MODE);

/* The others are for linters: software that has them may well show what it meant to. */
enum {
    WORTH_A_WARNING = CEGDAC_NOTICE_UNKNOWN_MODE | CEGDAC_NOTICE_KEY_WRONG_PORT |
                      CEGDAC_NOTICE_MASK | CEGDAC_NOTICE_NOT_SET_UP
};

void report_log(const cegdac_instance *dac, uint32_t level, const char *message) {
    if (dac->log) {
        dac->log(dac->log_user, level, message);
    }
}

void report_notices(cegdac_instance *dac, uint32_t notices) {
    for (; notices != 0; notices &= notices - 1) {
        const uint32_t notice = notices & -notices;
        if (notice & WORTH_A_WARNING & ~dac->warned) {
            dac->warned |= notice;
            report_log(dac, CEGDAC_LOG_WARNING, report_notice_text(notice));
        }
        if (dac->observer.notice) {
            dac->observer.notice(dac->observer.user, notice);
        }
    }
}

const char *report_notice_text(uint32_t notice) {
    switch (notice) {
    case CEGDAC_NOTICE_UNKNOWN_MODE:
        return "The key asked for a CEG mode that the data sheet does not list, so the chip is in "
               "compatibility mode. The modes are 5, 6, 9, 10, 11, 13, 14 and 15.";
    case CEGDAC_NOTICE_KEY_WRONG_PORT:
        return "The key came through port 3C8h where the data sheet has 3C7h, and was ignored. "
               "The option key=lenient accepts it.";
    case CEGDAC_NOTICE_KEY_BROKEN:
        return "The key was broken off by another access, and was ignored. Send its twelve writes "
               "with nothing between them.";
    case CEGDAC_NOTICE_MASK:
        return "An 8-bit CEG mode is displaying with a pixel mask other than FFh, which garbles "
               "its op codes. A program must write FFh to 3C6h, not the value that it read there.";
    case CEGDAC_NOTICE_LOAD_AFTER_UNLIKE:
        return "A palette load follows pixels of two kinds, which the data sheet forbids. Put two "
               "colours or two mixes before it.";
    case CEGDAC_NOTICE_LOAD_OFF_LINE:
        return "A palette load runs off the line, so the border supplies some of its words. Keep "
               "all of it within the line.";
    case CEGDAC_NOTICE_NOT_SET_UP:
        return "The ADV7151 is dark: it is not VGA-compatible, and shows nothing until a program "
               "clears the palette select bits of its mode register, as ADV7151.COM does.";
    case CEGDAC_NOTICE_NOT_NORMAL:
        return "The ADV7151 is displaying with MR14:13 other than 01, the only operational mode "
               "that its data sheet describes. Clear bit 4 of the mode register, and set bit 3.";
    case CEGDAC_NOTICE_COLOUR_MODE:
        return "The ADV7151 is displaying with CR27:26 other than 00, the only colour mode that "
               "its data sheet describes. They are 11 at power-on: clear bits 7 to 4 of command "
               "register 2.";
    default:
        return NULL;
    }
}
