/* cegbench: times the plugin's scan-line call beside a plain palette look-up. */
#include "bench/workloads.h"
#include "common/ceg_key.h"
#include "common/loader.h"
#include "common/text.h"

#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char program[] = "cegbench";

static const char help[] =
    "Usage: cegbench [OPTION]... [WORKLOAD]...\n"
    "Time the plugin's scan-line call on 1024x768 frames, beside out[x] = palette[in[x]].\n"
    "\n"
    "      --tsv          print a header and rows of tab-separated values\n"
    "      --frames N     frames to time for each row (default 200)\n"
    "      --kernel NAME  time only this kernel\n"
    "      --help         show this text\n"
    "      --version      show the version\n"
    "\n"
    "Workloads:\n";

enum { DEFAULT_FRAMES = 200, MAX_FRAMES = 100000, REFERENCE_SHARE = 20 };

typedef struct {
    host_plugin plugin;
    bool tsv;
    uint32_t frames;
    const char *kernel;
    _Alignas(64) uint8_t words[BENCH_LINES][BENCH_WIDTH];
    _Alignas(64) uint32_t out[BENCH_LINES][BENCH_WIDTH];
    uint32_t palette[256];
    double times[2][MAX_FRAMES];
} bench;

static double now(void) {
    return system_seconds() * 1e9;
}

static double time_baseline(bench *b) {
    const double start = now();
    for (uint32_t y = 0; y < BENCH_LINES; y++) {
        bench_baseline(b->palette, b->words[y], BENCH_WIDTH, b->out[y]);
    }
    return now() - start;
}

static double time_plugin(bench *b, cegdac_instance *dac) {
    cegdac_line line = {.size = sizeof line, .width = BENCH_WIDTH};
    const double start = now();
    for (uint32_t y = 0; y < BENCH_LINES; y++) {
        line.words = b->words[y];
        line.out = b->out[y];
        b->plugin.api->scanline(dac, &line);
    }
    b->plugin.api->retrace(dac);
    return now() - start;
}

static int compare(const void *left, const void *right) {
    const double difference = *(const double *)left - *(const double *)right;
    return (difference > 0) - (difference < 0);
}

static double median(double *times, uint32_t count) {
    qsort(times, count, sizeof *times, compare);
    return times[count / 2];
}

/* The two take turns, so that a change in the machine's speed falls on both. */
static bool measure(bench *b, const workload *load, const char *kernel) {
    const cegdac_api *api = b->plugin.api;
    char error[CEGDAC_ERROR_SIZE] = "this CPU has no such kernel.";
    cegdac_instance *dac =
        api->create(&(cegdac_setup){.size = sizeof(cegdac_setup)}, error, sizeof error);
    if (!dac || b->plugin.kernels->use(dac, kernel) != CEGDAC_OK) {
        host_report(program, "%s: %s", kernel, error);
        api->destroy(dac);
        return false;
    }
    for (uint32_t entry = 0; entry < 256; entry++) {
        b->palette[entry] = bench_colour(entry);
        host_set_entry(api, dac, (uint8_t)entry, b->palette[entry]);
    }
    host_send_key(api, dac, load->mode);
    const bool slow = strcmp(kernel, "reference") == 0;
    const uint32_t frames = slow ? b->frames / REFERENCE_SHARE + 1 : b->frames;
    for (uint32_t frame = 0; frame < frames; frame++) {
        b->times[0][frame] = time_baseline(b);
        b->times[1][frame] = time_plugin(b, dac);
    }
    api->destroy(dac);
    const double time = median(b->times[1], frames);
    printf(b->tsv ? "%s\t%s\t%.3f\t%.2f\n" : "%-10s %-10s %10.3f %8.2f\n", load->name, kernel,
           time / (BENCH_LINES * BENCH_WIDTH), time / median(b->times[0], frames));
    return fflush(stdout) == 0;
}

static bool run_workload(bench *b, const workload *load) {
    bench_fill(load, &b->words[0][0], BENCH_LINES);
    if (b->kernel) {
        return measure(b, load, b->kernel);
    }
    bool done = true;
    for (uint32_t i = 0; done && b->plugin.kernels->name(i); i++) {
        done = measure(b, load, b->plugin.kernels->name(i));
    }
    return done;
}

static const workload *find_workload(const char *name) {
    const workload *load = bench_workloads;
    while (load->name && strcmp(load->name, name) != 0) {
        load++;
    }
    return load->name ? load : NULL;
}

static host_exit run(bench *b, char *const names[]) {
    for (char *const *name = names; *name; name++) {
        if (!find_workload(*name)) {
            return host_usage(program, "there is no workload '%s'.", *name);
        }
    }
    host_error error;
    if (!host_plugin_load(&b->plugin, NULL, &error) ||
        !host_plugin_need(&b->plugin, b->plugin.kernels, CEGDAC_KERNELS, &error)) {
        host_report(program, "%s", error.message);
        return HOST_EXIT_FAILED;
    }
    printf(b->tsv ? "%s\t%s\t%s\t%s\n" : "%-10s %-10s %10s %8s\n", "workload", "kernel",
           b->tsv ? "ns_per_pixel" : "ns/pixel", "ratio");
    bool done = true;
    for (const workload *load = bench_workloads; done && !names[0] && load->name; load++) {
        done = run_workload(b, load);
    }
    for (char *const *name = names; done && *name; name++) {
        done = run_workload(b, find_workload(*name));
    }
    return done ? HOST_EXIT_DONE : HOST_EXIT_FAILED;
}

int main(int argc, char *argv[]) {
    static const struct option options[] = {
        {"tsv", no_argument, NULL, 't'},          {"frames", required_argument, NULL, 'f'},
        {"kernel", required_argument, NULL, 'k'}, {"help", no_argument, NULL, 'h'},
        {"version", no_argument, NULL, 'V'},      {0},
    };
    static bench b;
    system_start(program, SYSTEM_TEXT_PROGRAM);
    host_error error;
    b.frames = DEFAULT_FRAMES;
    for (int32_t option = 0; (option = getopt_long(argc, argv, ":h", options, NULL)) != -1;) {
        switch (option) {
        case 't':
            b.tsv = true;
            break;
        case 'f':
            if (!host_parse_flag("--frames", optarg, 1, MAX_FRAMES, &b.frames, &error)) {
                return host_usage(program, "%s", error.message);
            }
            break;
        case 'k':
            b.kernel = optarg;
            break;
        case 'h':
            fputs(help, stdout);
            for (const workload *load = bench_workloads; load->name; load++) {
                printf("  %-10s %s\n", load->name, load->description);
            }
            return HOST_EXIT_DONE;
        case 'V':
            return host_version(program);
        default:
            return host_bad_option(program, option, argv);
        }
    }
    return host_finish(program, run(&b, argv + optind));
}
