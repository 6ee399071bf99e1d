#include "clock.h"

#include "hooks.h"
#include "parent.h"

#include "bios.h"
#include "cpu.h"
#include "dos_inc.h"
#include "pic.h"
#include "timer.h"

extern bool ticksLocked; /* DOSBox's fast forward */

namespace session {
namespace {

constexpr int64_t SECONDS_A_DAY = 86400;
constexpr int64_t PIT_HZ = 1193180; /* the figure that DOS uses */
constexpr int64_t PIT_COUNTS_A_TICK = 65536;
constexpr uint32_t TICKS_A_DAY = 0x1800B0;
constexpr int32_t TM_FIRST_YEAR = 1900;

double set_at_ms;

bool dated() {
    return plan().date != 0;
}

std::tm calendar(int64_t seconds) {
    const auto time = static_cast<std::time_t>(seconds);
    return *std::gmtime(&time);
}

std::tm now() {
    return calendar(plan().date + static_cast<int64_t>((PIC_FullIndex() - set_at_ms) / 1000));
}

/* DOSBox shows the date of a file in the host's zone. */
std::time_t on_the_host(std::tm date) {
    date.tm_isdst = -1;
    return std::mktime(&date);
}

void set_dos_date(const std::tm &date) {
    dos.date.year = static_cast<Bit16u>(date.tm_year + TM_FIRST_YEAR);
    dos.date.month = static_cast<Bit8u>(date.tm_mon + 1);
    dos.date.day = static_cast<Bit8u>(date.tm_mday);
}

/* The program may have set a date of its own. */
void advance_dos_date() {
    std::tm next = {};
    next.tm_year = dos.date.year - TM_FIRST_YEAR;
    next.tm_mon = dos.date.month - 1;
    next.tm_mday = dos.date.day + 1;
    next.tm_hour = 12;
    (void)std::mktime(&next);
    set_dos_date(next);
}

/* cycles=max finds its speed by the host's clock, so a run with it could not repeat. It can be
 * switched on at any time: by a command, or with cycles=auto when a program enters protected mode.
 */
void choose_pace() {
    ticksLocked = dated() || !CPU_CycleAutoAdjust;
    if (dated() && CPU_CycleAutoAdjust) {
        CPU_CycleMax = CPU_CycleLimit > 0 ? CPU_CycleLimit : CEGBOX_FIXED_CYCLES_FOR_MAX;
        CPU_CycleLeft = CPU_CycleMax;
    }
}

} // namespace

void set_clocks() {
    if (!dated()) {
        return;
    }
    set_at_ms = PIC_FullIndex();
    set_dos_date(now());
    /* Rounded up, or DOS would tell the second before. */
    const int64_t counts = plan().date % SECONDS_A_DAY * PIT_HZ + PIT_COUNTS_A_TICK - 1;
    mem_writed(BIOS_TIMER, static_cast<Bit32u>(counts / PIT_COUNTS_A_TICK));
    mem_writeb(BIOS_24_HOURS_FLAG, 0);
}

void run_unpaced() {
    choose_pace();
    TIMER_AddTickHandler(choose_pace);
}

} // namespace session

using session::dated;

std::tm *SESSION_Now(std::tm *now) {
    if (dated()) {
        *now = session::now();
    }
    return now;
}

/* DOSBox by itself lets the BIOS's tick count run past midnight. */
Bit32u SESSION_WrapTicks(Bit32u ticks) {
    if (!dated() || ticks != session::TICKS_A_DAY) {
        return ticks;
    }
    session::advance_dos_date();
    mem_writeb(BIOS_24_HOURS_FLAG, 1);
    return 0;
}

Bit8u SESSION_TakeMidnightFlag(Bit8u flag) {
    if (dated()) {
        flag = mem_readb(BIOS_24_HOURS_FLAG);
        mem_writeb(BIOS_24_HOURS_FLAG, 0);
    }
    return flag;
}

/* The host changes a folder's date whenever a file is added or removed, so no run would repeat. */
std::time_t SESSION_FolderDate(std::time_t date) {
    return dated() ? session::on_the_host(session::calendar(session::plan().date)) : date;
}

void SESSION_DateFile(std::FILE *file) {
    if (dated()) {
        (void)system_set_modified(file, session::on_the_host(session::now()));
    }
}
