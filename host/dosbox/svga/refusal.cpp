#include "refusal.h"

#include "dosbox/window/messages.h"

#include "mem.h"
#include "regs.h"
#include "src/ints/int10.h"

#include <cstdio>
#include <set>
#include <string>

namespace super_vga {
namespace {

/* A machine, and what the mode's number means there. */
struct Offer {
    std::string machine;
    std::string meaning;
};

std::string size_and(Bitu width, Bitu height, const char *rest) {
    return std::to_string(width) + "x" + std::to_string(height) + rest;
}

std::string meaning_of(const Mode &mode) {
    switch (mode.kind) {
    case Kind::one_plane:
        return size_and(mode.width, mode.height, " in 2 colours");
    case Kind::planar:
    case Kind::nibbles:
        return size_and(mode.width, mode.height, " in 16 colours");
    case Kind::packed:
        return size_and(mode.width, mode.height, " in 256 colours");
    default:
        return size_and(mode.width, mode.height, " text");
    }
}

std::string meaning_of(const VideoModeBlock &mode) {
    switch (mode.type) {
    case M_TEXT:
        return size_and(mode.twidth, mode.theight, " text");
    case M_LIN4:
        return size_and(mode.swidth, mode.sheight, " in 16 colours");
    case M_LIN8:
        return size_and(mode.swidth, mode.sheight, " in 256 colours");
    default:
        return size_and(mode.swidth, mode.sheight, " in direct colour");
    }
}

/* The S3's modes are DOSBox's own. */
void add_s3(std::vector<Offer> &offers, uint32_t number) {
    enum { LAST_VGA_MODE = 0x13, END_OF_LIST = 0xFFFF };
    for (const VideoModeBlock *mode = ModeList_VGA; mode->mode != END_OF_LIST; mode++) {
        if (mode->mode == number && number > LAST_VGA_MODE) {
            offers.push_back({"svga_s3", meaning_of(*mode)});
        }
    }
}

void report(const char *what, uint32_t number, const std::vector<Offer> &offers) {
    static std::set<std::string> named;
    bool news = false;
    std::string options;
    for (size_t i = 0; i < offers.size(); i++) {
        news |= named.insert(offers[i].machine).second;
        options += (i == 0 ? "--machine " : " or --machine ") + offers[i].machine;
        if (i + 1 == offers.size() || offers[i + 1].meaning != offers[i].meaning) {
            options += " (" + offers[i].meaning + ")";
        }
    }
    if (news) {
        char hex[sizeof "FFFFFFFF"];
        std::snprintf(hex, sizeof hex, "%02X", number);
        window::warn(std::string("the program asked for ") + what + " mode " + hex +
                     "h, which this card lacks. Try " + options + ".");
    }
}

} // namespace

void report_refused_mode(const std::vector<Chip *> &chips) {
    const uint32_t number = reg_al & MODE_NUMBER_BITS;
    std::vector<Offer> offers;
    for (const Chip *chip : chips) {
        if (const Mode *mode = chip->requested_mode()) {
            offers.push_back({chip->machine(), meaning_of(*mode)});
        }
    }
    add_s3(offers, number);
    report("video", number, offers);
}

void report_refused_vbe_mode() {
    const uint32_t number = reg_bx & 0xFFFU; /* the high bits are options */
    if (svgaCard != SVGA_S3Trio || int10.vesa_nolfb || int10.vesa_oldvbe) {
        std::vector<Offer> offers;
        add_s3(offers, number);
        report("VESA", number, offers);
    }
}

} // namespace super_vga
