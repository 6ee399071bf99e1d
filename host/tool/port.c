/* cegtool port: checks an emulator by its capture of CEGPORT. */
#include "tool/commands.h"

#include "port/traps.h"

host_exit tool_port(const tool_job *job, input *in) {
    static port_observed observed;
    host_error error;
    if (!port_observe(&observed, &job->plugin, in, &error)) {
        return tool_fail(&error);
    }
    if (!observed.begun) {
        host_report(tool_name,
                    "%s: CEGPORT is not in it. Start the capture, run CEGPORT.COM, and stop the "
                    "capture a second after it has ended.",
                    job->path);
        return HOST_EXIT_FAILED;
    }
    static const char *const words[] = {
        [PORT_RIGHT] = "ok", [PORT_WRONG] = "TRAP", [PORT_UNTESTED] = "untested"};
    uint32_t counts[PORT_VERDICTS] = {0};
    for (const port_trap *trap = port_traps; trap->name; trap++) {
        const port_verdict verdict = trap->judge(&observed);
        counts[verdict]++;
        printf("%-9s %-12s %s\n", words[verdict], trap->name,
               verdict == PORT_WRONG ? trap->fault : trap->right);
        if (verdict == PORT_WRONG) {
            printf("%23s%s\n", "", trap->cure);
        }
    }
    printf("Traps fallen into: %u. Avoided: %u. Untested: %u.\n", counts[PORT_WRONG],
           counts[PORT_RIGHT], counts[PORT_UNTESTED]);
    if (!observed.ended) {
        (void)fflush(stdout);
        host_report(tool_name, "%s: it ends before CEGPORT does. Capture for longer.", job->path);
    }
    return counts[PORT_WRONG] == 0 && observed.ended ? HOST_EXIT_DONE : HOST_EXIT_FAILED;
}
