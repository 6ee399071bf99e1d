/* Ends DOSBox by an exception, from wherever it is. */
#include "hooks.h"

#include "paging.h"
#include "regs.h"

namespace {

[[noreturn]] void shut_down(const std::exception_ptr &exception) {
    /* DOSBox uses memory and ports as it shuts down, which must not fault. */
    PAGING_Enable(false);
    SETFLAGBIT(VM, false);
    std::rethrow_exception(exception);
}

} // namespace

#if defined(C_DYNREC) || defined(C_DYNAMIC_X86)

namespace {

/* Where FIXES_Throw jumps to, or null while no core runs. Cores nest during a page fault. */
void **way_out;
std::exception_ptr thrown;

/* False if FIXES_Throw has jumped out of the core. The compiler's own jump is used because the C
 * library's unwinds the stack on Windows. That jump restores no registers, and GCC saves the
 * caller's only if the function returns after it. So the exception must not be thrown from here. */
[[gnu::noinline]] bool run_core(Bits (*core)(), Bits &result) {
    void *here[5];
    void **const outer = way_out;
    if (__builtin_setjmp(here) != 0) {
        way_out = outer;
        return false;
    }
    way_out = here;
    result = core();
    way_out = outer;
    return true;
}

} // namespace

Bits FIXES_RunCore(Bits (*core)()) {
    Bits result = 0;
    if (!run_core(core, result)) {
        FIXES_Throw(thrown);
    }
    return result;
}

[[gnu::noinline]] void FIXES_Throw(const std::exception_ptr &exception) {
    if (!way_out) {
        shut_down(exception);
    }
    thrown = exception;
    __builtin_longjmp(way_out, 1);
}

#else

Bits FIXES_RunCore(Bits (*core)()) {
    return core();
}

void FIXES_Throw(const std::exception_ptr &exception) {
    shut_down(exception);
}

#endif
