/* Usage: count WORKLOAD KERNEL LINES
 * Decodes that many lines and no more, for a tool that counts instructions. It is linked with the
 * plugin itself, so that it can be built alone for another CPU. */
#include "bench/workloads.h"
#include "common/ceg_key.h"

#include <stdlib.h>
#include <string.h>

enum { LINES = 20 };

int main(int argc, char *argv[]) {
    static uint8_t words[LINES][BENCH_WIDTH];
    static uint32_t out[BENCH_WIDTH];
    const workload *load = bench_workloads;
    while (argc == 4 && load->name && strcmp(load->name, argv[1]) != 0) {
        load++;
    }
    const cegdac_api *api = cegdac_plugin_entry(CEGDAC_API_VERSION);
    const cegdac_kernels_api *kernels = api->extension(CEGDAC_KERNELS);
    cegdac_instance *dac = api->create(&(cegdac_setup){.size = sizeof(cegdac_setup)}, NULL, 0);
    if (argc != 4 || !load->name || kernels->use(dac, argv[2]) != CEGDAC_OK) {
        return EXIT_FAILURE;
    }
    const uint64_t lines = strtoull(argv[3], NULL, 10);
    bench_fill(load, &words[0][0], LINES);
    for (uint32_t entry = 0; entry < 256; entry++) {
        host_set_entry(api, dac, (uint8_t)entry, bench_colour(entry));
    }
    host_send_key(api, dac, load->mode);
    cegdac_line line = {.size = sizeof line, .width = BENCH_WIDTH, .out = out};
    for (uint64_t y = 0; y < lines; y++) {
        line.words = words[y % LINES];
        api->scanline(dac, &line);
    }
    api->destroy(dac);
    return EXIT_SUCCESS;
}
