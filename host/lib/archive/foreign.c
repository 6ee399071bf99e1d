#include "archive/foreign.h"

#include <cegdac/bytes.h>
#include <string.h>
#include <strings.h>
#include <zlib.h>

enum { LARGEST_EXTRACTOR = 256 << 10 };

typedef enum { FILES, SELF_EXTRACTING_TOO, ONE_FILE, DISK } content;

struct foreign_format {
    const char *name;
    const char *extension;
    content holds;
    const char *before; /* the command's words before the file's name */
    const char *after;
    size_t at; /* of the signature */
    const char *signature;
    bool (*confirm)(const uint8_t *bytes, size_t size); /* for a short signature; may be NULL */
};

/* A method, and a file name of at most 12 characters. PAK adds the methods 10 and 11. */
static bool is_arc(const uint8_t *bytes, size_t size) {
    enum { HEADER_SIZE = 25, LAST_METHOD = 11, NAME_SIZE = 13 };
    const uint8_t *name = bytes + 2;
    size_t length = 0;
    while (size >= HEADER_SIZE && length < NAME_SIZE && name[length] >= ' ') {
        length++;
    }
    return length > 0 && length < NAME_SIZE && name[length] == 0 && bytes[1] - 1U < LAST_METHOD;
}

/* The header's length, the header, and its CRC. */
static bool is_arj(const uint8_t *bytes, size_t size) {
    enum { LONGEST_HEADER = 2600 };
    const size_t length = size > 4 ? cegdac_get_le16(bytes + 2) : 0;
    return length > 0 && length <= LONGEST_HEADER && length + 8 <= size &&
           crc32(0, bytes + 4, (uInt)length) == cegdac_get_le32(bytes + 4 + length);
}

/* The first volume of a set has the number 0, and the version is from 1.0 to 2.1. */
static bool is_teledisk(const uint8_t *bytes, size_t size) {
    return size > 4 && bytes[2] == 0 && bytes[4] >= 10 && bytes[4] <= 21;
}

/* The first record's length, with its high byte first. */
static bool is_ipf(const uint8_t *bytes, size_t size) {
    return size > 8 && memcmp(bytes + 4, "\0\0\0\x0C", 4) == 0;
}

static bool is_cabinet(const uint8_t *bytes, size_t size) {
    return size > 8 && cegdac_get_le32(bytes + 4) == 0;
}

#define DSKTRANS(type) DISK, "dsktrans -itype " type " -otype raw", " disk.img"
#define GREASEWEAZLE DISK, "gw convert --format ibm.scan", " disk.img"
#define FLOPTOOL DISK, "floptool flopconvert auto pc", " disk.img"
#define QEMU DISK, "qemu-img convert -O raw", " disk.img"

static const foreign_format formats[] = {
    {"a PAK archive", NULL, FILES, "unar", "", 0, "\x1A\x0A", is_arc},
    {"a PAK archive", NULL, FILES, "unar", "", 0, "\x1A\x0B", is_arc},
    {"an ARC archive", ".arc", FILES, "arc x", "", 0, "\x1A", is_arc},
    {"an ARJ archive", ".arj", SELF_EXTRACTING_TOO, "7z x", "", 0, "\x60\xEA", is_arj},
    {"a ZOO archive", ".zoo", FILES, "unar", "", 20, "\xDC\xA7\xC4\xFD", NULL},
    {"a RAR archive", ".rar", SELF_EXTRACTING_TOO, "unar", "", 0, "Rar!\x1A\x07", NULL},
    {"a RAR archive", NULL, FILES, "unar", "", 0, "RE~^", NULL},
    {"a 7z archive", ".7z", SELF_EXTRACTING_TOO, "7z x", "", 0, "7z\xBC\xAF\x27\x1C", NULL},
    {"an ACE archive", ".ace", FILES, "unace x", "", 7, "**ACE**", NULL},
    {"a Microsoft cabinet", ".cab", FILES, "7z x", "", 0, "MSCF", is_cabinet},
    {"a StuffIt archive", ".sit", FILES, "unar", "", 0, "SIT!", NULL},
    {"a StuffIt archive", NULL, FILES, "unar", "", 0, "StuffIt (c)", NULL},
    {"a tar archive", ".tar", FILES, "tar xf", "", 257, "ustar", NULL},
    {"a CD image", ".iso", FILES, "7z x", "", 0x8001, "CD001", NULL},
    {"packed by gzip", ".gz", ONE_FILE, "7z x", "", 0, "\x1F\x8B\x08", NULL},
    {"packed by compress", NULL, ONE_FILE, "7z x", "", 0, "\x1F\x9D", NULL},
    {"packed by bzip2", ".bz2", ONE_FILE, "7z x", "", 4, "1AY&SY", NULL},
    {"packed by xz", ".xz", ONE_FILE, "7z x", "", 0, "\3757zXZ", NULL},
    {"packed by Microsoft's COMPRESS", NULL, ONE_FILE, "7z x", "", 0, "SZDD\x88\xF0", NULL},
    {"an ImageDisk image", ".imd", DSKTRANS("imd"), 0, "IMD ", NULL},
    {"a Teledisk image", ".td0", DSKTRANS("tele"), 0, "TD", is_teledisk},
    {"a Teledisk image", NULL, DSKTRANS("tele"), 0, "td", is_teledisk},
    {"a CopyQM image", ".cqm", DSKTRANS("copyqm"), 0, "CQ\x14", NULL},
    {"a Compaq QRST image", NULL, DSKTRANS("qrst"), 0, "QRST", NULL},
    {"an ApriDisk image", NULL, DSKTRANS("apridisk"), 0, "ACT Apricot disk image", NULL},
    {"a CPCEMU image", NULL, DSKTRANS("dsk"), 0, "MV - CPC", NULL},
    {"an extended CPCEMU image", NULL, DSKTRANS("edsk"), 0, "EXTENDED CPC DSK", NULL},
    {"an HxC image", ".hfe", GREASEWEAZLE, 0, "HXCPICFE", NULL},
    {"an HxC image", NULL, GREASEWEAZLE, 0, "HXCHFEV3", NULL},
    {"a SuperCard Pro image", ".scp", GREASEWEAZLE, 0, "SCP", NULL},
    {"an IPF image", ".ipf", GREASEWEAZLE, 0, "CAPS", is_ipf},
    {"a MAME floppy image", ".mfi", FLOPTOOL, 4, "FLOPPYIMAGE", NULL},
    {"an 86Box image", ".86f", FLOPTOOL, 0, "86BF", NULL},
    {"a PCE sector image", ".psi", DISK, "psi -i", " -o disk.img", 0, "PSI ", NULL},
    {"a dynamic VHD image", NULL, QEMU, 0, "conectix", NULL},
    {"a QCOW image", ".qcow2", QEMU, 0, "QFI\xFB", NULL},
    {"a VMDK image", ".vmdk", QEMU, 0, "KDMV", NULL},
    {"a VirtualBox image", ".vdi", QEMU, 0x40, "\x7F\x10\xDA\xBE", NULL},
};

enum { FORMAT_COUNT = sizeof formats / sizeof formats[0] };

static bool begins_as(const foreign_format *format, const uint8_t *bytes, size_t size) {
    const size_t length = strlen(format->signature);
    return size > format->at + length &&
           memcmp(bytes + format->at, format->signature, length) == 0 &&
           (!format->confirm || format->confirm(bytes, size));
}

const foreign_format *foreign_by_start(const uint8_t *bytes, size_t size) {
    for (size_t i = 0; i < FORMAT_COUNT; i++) {
        if (begins_as(&formats[i], bytes, size)) {
            return &formats[i];
        }
    }
    return NULL;
}

const foreign_format *foreign_after_program(const uint8_t *bytes, size_t size) {
    for (size_t i = 0; i < FORMAT_COUNT; i++) {
        const size_t last = formats[i].holds == SELF_EXTRACTING_TOO ? LARGEST_EXTRACTOR : 0;
        for (size_t at = 0; at < size && at < last; at++) {
            if (begins_as(&formats[i], bytes + at, size - at)) {
                return &formats[i];
            }
        }
    }
    return NULL;
}

const foreign_format *foreign_by_extension(const char *extension) {
    for (size_t i = 0; i < FORMAT_COUNT; i++) {
        if (formats[i].extension && strcasecmp(extension, formats[i].extension) == 0) {
            return &formats[i];
        }
    }
    return NULL;
}

/* Double quotes suit the shells of both systems, but leave a few characters active on Unix. */
const char *foreign_quote(foreign_word *word, const char *path) {
    const bool on_unix = SYSTEM_SEPARATOR == '/';
    if (!strpbrk(path, " '\"$`!&|;<>()[]{}*?#~^") && !(on_unix && strchr(path, '\\'))) {
        return path;
    }
    size_t used = 0;
    word->text[used++] = '"';
    for (; *path && used + sizeof "\"\\!\"\"" < sizeof word->text; path++) {
        const bool active = on_unix && strchr("\"$`!\\", *path);
        used += (size_t)snprintf(word->text + used, sizeof word->text - used,
                                 active ? "\"\\%c\"" : "%c", *path);
    }
    memcpy(word->text + used, "\"", sizeof "\"");
    return word->text;
}

bool foreign_refuse(const foreign_format *format, const char *path, host_error *error) {
    foreign_word word;
    return host_fail(error, "%s: this is %s, which is not read here. %s: %s %s%s", path,
                     format->name,
                     format->holds == DISK ? "Convert it to a raw image, and name that"
                     : format->holds == ONE_FILE
                         ? "Unpack it, and name the result"
                         : "Unpack it in a new folder, and name the program or the folder",
                     format->before, foreign_quote(&word, path), format->after);
}
