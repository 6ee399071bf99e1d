#include "parent.h"

#include <algorithm>
#include <cstdlib>

namespace session {
namespace {

struct Parent {
    std::FILE *reports = nullptr;
    cegbox_plan plan = {};
    std::vector<cegbox_disk> floppies;
    std::vector<cegbox_disk> hard_disks;
    std::vector<cegbox_press> presses;
};

Parent join() {
    Parent joined;
    std::FILE *file =
        std::getenv(CEGBOX_FOLDER) ? std::fopen(private_path(CEGBOX_PLAN).c_str(), "rb") : nullptr;
    if (!file) {
        return joined;
    }
    bool whole = cegbox_read(&joined.plan, sizeof joined.plan, file);
    for (uint32_t i = 0; whole && i < joined.plan.disk_count; i++) {
        cegbox_disk disk = {};
        whole = cegbox_read(&disk, sizeof disk, file);
        (disk.is_hard_disk ? joined.hard_disks : joined.floppies).push_back(disk);
    }
    joined.reports = whole ? system_join_parent() : nullptr;
    for (cegbox_press press = {}; std::fread(&press, sizeof press, 1, file) == 1;) {
        joined.presses.push_back(press);
    }
    (void)std::fclose(file);
    return joined.reports ? joined : Parent();
}

const Parent &parent() {
    static const Parent only = join();
    return only;
}

} // namespace

bool has_parent() {
    return parent().reports != nullptr;
}

const cegbox_plan &plan() {
    return parent().plan;
}

const std::vector<cegbox_disk> &floppies() {
    return parent().floppies;
}

const std::vector<cegbox_disk> &hard_disks() {
    return parent().hard_disks;
}

const std::vector<cegbox_press> &presses() {
    return parent().presses;
}

std::string private_path(const char *name) {
    const char *folder = std::getenv(CEGBOX_FOLDER);
    return std::string(folder ? folder : ".") + "/" + name;
}

void report(char kind, const std::string &message) {
    std::string line = message;
    std::replace(line.begin(), line.end(), '\n', ' ');
    std::fprintf(parent().reports, "%c%s\n", kind, line.c_str());
    std::fflush(parent().reports);
}

} // namespace session
