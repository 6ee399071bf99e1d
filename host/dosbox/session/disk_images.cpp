#include "disk_images.h"

#include "hooks.h"
#include "parent.h"

#include "dosbox/card/card.h"

#include "bios.h"
#include "bios_disk.h"
#include "callback.h"
#include "regs.h"

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <memory>

void CMOS_SetRegister(Bitu regNr, Bit8u val);

namespace session {
namespace {

constexpr Bit32u SECTOR_SIZE = 512;
constexpr size_t FIRST_HARD_DISK = 2; /* in DOSBox's list of images */
constexpr PhysPt BOOT_ADDRESS = 0x7C00;

bool floppy_is_in;
bool floppy_has_changed;

/* DOSBox takes the type of a floppy drive from a usual size. */
Bit32u usual_kilobytes(const cegbox_disk &disk) {
    return disk.sectors > 21     ? 2880
           : disk.sectors > 15   ? 1440
           : disk.sectors > 10   ? 1200
           : disk.cylinders > 42 ? 720
                                 : 360;
}

imageDisk *open_image(const cegbox_disk &disk) {
    std::FILE *file = std::fopen(disk.path, "rb+");
    file = file ? file : std::fopen(disk.path, "rb");
    if (!file) {
        card::fail(std::string(disk.path) + ": cannot read: " + std::strerror(errno) + ".");
    }
    std::string path = disk.path;
    auto *image = new imageDisk(file, reinterpret_cast<Bit8u *>(&path[0]), usual_kilobytes(disk),
                                disk.is_hard_disk);
    image->Set_Geometry(disk.heads, disk.cylinders, disk.sectors, SECTOR_SIZE);
    return image;
}

bool answer(uint8_t status, bool failed) {
    reg_ah = status;
    CALLBACK_SCF(failed);
    return true;
}

bool answer_type(const imageDisk *image) {
    enum : uint8_t { NO_DRIVE, WITH_CHANGE_LINE = 2, FIXED = 3 };
    if (image && image->hardDrive) {
        const Bit32u sectors = image->cylinders * image->heads * image->sectors;
        reg_cx = static_cast<Bit16u>(sectors >> 16);
        reg_dx = static_cast<Bit16u>(sectors);
    }
    return answer(!image ? NO_DRIVE : image->hardDrive ? FIXED : WITH_CHANGE_LINE, false);
}

/* The track gets the byte with which a floppy controller fills new sectors. */
bool format_track(imageDisk &image) {
    enum : uint8_t { FILLER = 0xF6, NO_SUCH_SECTOR = 0x04 };
    std::vector<Bit8u> sector(SECTOR_SIZE, FILLER);
    uint8_t status = reg_ch < image.cylinders && reg_dh < image.heads ? 0 : NO_SUCH_SECTOR;
    for (Bit32u number = 1; number <= image.sectors && status == 0; number++) {
        status = image.Write_Sector(reg_dh, reg_ch, number, sector.data());
    }
    return answer(status, status != 0);
}

bool floppy_call(imageDisk &image) {
    enum : uint8_t { CHANGED = 0x06, WRONG_MEDIA = 0x0C, NOT_READY = 0x80 };
    const uint8_t call = reg_ah;
    if (!floppy_is_in && ((call >= 0x02 && call <= 0x05) || call == 0x17 || call == 0x18)) {
        return answer(NOT_READY, true);
    }
    switch (call) {
    case 0x05:
        return format_track(image);
    case 0x16: { /* the change line */
        const bool changed = floppy_has_changed || !floppy_is_in;
        floppy_has_changed = false;
        return answer(changed ? CHANGED : 0, changed);
    }
    case 0x18: { /* the kind of disk to format, which must be the image's own */
        const bool fits = reg_ch + 1U == image.cylinders && reg_cl == image.sectors;
        if (fits) {
            SegSet16(es, RealSeg(RealGetVec(0x1E)));
            reg_di = RealOff(RealGetVec(0x1E));
        }
        return answer(fits ? 0 : WRONG_MEDIA, !fits);
    }
    default:
        return false;
    }
}

void count_drives() {
    enum : Bit16u { HAS_FLOPPIES = 0x01, MORE_FLOPPIES = 0xC0 };
    const auto equipment =
        static_cast<Bit16u>((mem_readw(BIOS_CONFIGURATION) & ~(HAS_FLOPPIES | MORE_FLOPPIES)) |
                            (imageDiskList[0] ? HAS_FLOPPIES : 0));
    mem_writew(BIOS_CONFIGURATION, equipment);
    CMOS_SetRegister(0x14, static_cast<Bit8u>(equipment));
    mem_writeb(BIOS_HARDDISK_COUNT, static_cast<Bit8u>(hard_disks().size()));
}

} // namespace

/* An empty drive keeps the last image, from which DOSBox takes the drive's type. DOSBox also counts
 * one more drive for each image that is opened, which is undone here. */
void insert_floppy_image(const cegbox_disk *disk) {
    if (disk) {
        const Bit16u equipment = mem_readw(BIOS_CONFIGURATION);
        static std::unique_ptr<imageDisk> image;
        image.reset(open_image(*disk));
        imageDiskList[0] = image.get();
        mem_writew(BIOS_CONFIGURATION, equipment);
    }
    floppy_is_in = disk != nullptr;
    floppy_has_changed = true;
}

void attach_hard_disk_images() {
    for (size_t i = 0; i < hard_disks().size(); i++) {
        imageDiskList[FIRST_HARD_DISK + i] = open_image(hard_disks()[i]);
    }
    updateDPT();
    count_drives();
}

bool load_boot_sector(uint8_t drive) {
    imageDisk *image = drive == BIOS_HARD_DISK ? imageDiskList[FIRST_HARD_DISK]
                       : floppy_is_in          ? imageDiskList[0]
                                               : nullptr;
    std::vector<Bit8u> sector(SECTOR_SIZE);
    if (image) {
        image->Read_AbsoluteSector(0, sector.data());
        MEM_BlockWrite(BOOT_ADDRESS, sector.data(), SECTOR_SIZE);
    }
    /* Early floppies have no signature, but a BIOS tests that their code is not just filler. */
    return drive == BIOS_HARD_DISK
               ? sector[SECTOR_SIZE - 2] == 0x55 && sector[SECTOR_SIZE - 1] == 0xAA
               : std::count(sector.begin(), sector.begin() + 16, sector[0]) < 16;
}

} // namespace session

using namespace session;

bool SESSION_DiskCall() {
    if (plan().goal != CEGBOX_BOOT) {
        return false;
    }
    const size_t unit = reg_dl & 0x7FU;
    imageDisk *image = unit < MAX_HDD_IMAGES
                           ? imageDiskList[unit + (reg_dl & BIOS_HARD_DISK ? FIRST_HARD_DISK : 0)]
                           : nullptr;
    if (reg_ah == 0x15) {
        return answer_type(image);
    }
    return reg_dl == BIOS_FLOPPY && image && floppy_call(*image);
}
