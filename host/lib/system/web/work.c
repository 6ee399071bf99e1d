/* Threads need shared memory, which browsers deny to a page that was opened from a disk. */
#include "system/system.h"

#include <time.h>

double system_seconds(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

uint32_t system_cpu_count(void) {
    return 1;
}

void system_parallel_for(uint32_t count, uint32_t workers, system_job job, void *user) {
    (void)workers;
    for (uint32_t index = 0; index < count; index++) {
        job(user, index, 0);
    }
}
