/* DOSBox's first shell has a kilobyte for variables, and any other shell some 80 bytes. They grow
 * only when they must, so that memory otherwise lies as it does in DOSBox. */
#include "hooks.h"

#include "dos_inc.h"

#include <algorithm>

namespace {

constexpr size_t PARAGRAPH = 16;
constexpr size_t STEP = 4096;
constexpr size_t LARGEST = 32768 - 256; /* DOS starts no program with more */
constexpr size_t SLACK = 8;             /* for the "=", and the zeros at the end */
constexpr Bit16u UPPER_MEMORY_FIRST = 0x80;

size_t bytes_in_use(PhysPt variables) {
    PhysPt end = variables;
    while (mem_readb(end) != 0) {
        end += static_cast<PhysPt>(mem_strlen(end)) + 1;
    }
    return end - variables + 1;
}

} // namespace

void SESSION_GrowEnvironment(DOS_PSP &psp, size_t more) {
    const Bit16u old = psp.GetEnvironment();
    const size_t room = DOS_MCB(old - 1).GetSize() * PARAGRAPH;
    const size_t used = bytes_in_use(PhysMake(old, 0));
    const size_t needed = used + more + SLACK;
    if (needed <= room || needed > LARGEST) {
        return;
    }
    Bit16u segment = 0;
    auto paragraphs = static_cast<Bit16u>(std::min(needed + STEP, LARGEST) / PARAGRAPH);
    const Bit16u strategy = DOS_GetMemAllocStrategy();
    DOS_SetMemAllocStrategy(UPPER_MEMORY_FIRST);
    const bool allocated = DOS_AllocateMemory(&segment, &paragraphs);
    DOS_SetMemAllocStrategy(strategy);
    if (!allocated) {
        return;
    }
    DOS_MCB(segment - 1).SetPSPSeg(psp.GetSegment());
    MEM_BlockCopy(PhysMake(segment, 0), PhysMake(old, 0), used);
    psp.SetEnvironment(segment);
    if (old > DOS_MEM_START) {
        DOS_FreeMemory(old);
    }
}
