/* A page has no processes. The child is a function, which runs to its end before its parent reads
 * the reports. The page stops a run by ending the whole worker, so there are no signals. */

/* NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): fopencookie */
#define _GNU_SOURCE

#include "system/system.h"
#include "system/web/page.h"

#include <stdlib.h>
#include <string.h>

static FILE *reports;
static int32_t status;

void system_catch_stop_requests(void) {
}

int32_t system_stop_request(void) {
    return 0;
}

const char *system_signal_name(int32_t number) {
    return strsignal(number);
}

void system_end_by_signal(int32_t number) {
    (void)number;
    exit(EXIT_FAILURE);
}

FILE *system_child_start(const char *const argv[], const char *log) {
    reports = tmpfile();
    if (!reports) {
        return NULL;
    }
    char **words = NULL;
    memcpy(&words, &argv, sizeof words); /* main does not write there, though its type allows it */
    int32_t count = 0;
    while (words[count]) {
        count++;
    }
    page_tell("child starts", log);
    status = page_run_child(count, words);
    (void)fflush(NULL);
    page_tell("child ends", "");
    rewind(reports);
    return reports;
}

system_ending system_child_wait(void) {
    return (system_ending){.status = status};
}

/* The page gets a copy at once, as the user cannot wait for the end of the run. */
static ssize_t write_report(void *cookie, const char *bytes, size_t size) {
    (void)cookie;
    char *text = strndup(bytes, size);
    if (text) {
        page_tell("report", text);
    }
    free(text);
    return (ssize_t)fwrite(bytes, 1, size, reports);
}

FILE *system_join_parent(void) {
    return fopencookie(NULL, "w", (cookie_io_functions_t){.write = write_report});
}
