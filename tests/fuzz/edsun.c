/* Edsun pictures: any data, with the signature put in. */
#include "fuzz.h"

#include <cegdac/bytes.h>
#include <string.h>

enum {
    AT_SIGNATURE = 2,
    AT_WIDTH = 0x67,
    AT_HEIGHT = 0x69,
    SLOW_PIXELS = 1 << 18,
    MAX_PIXELS = 1 << 25
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const uint8_t signature[] = {'E', 'd', 's', 'u', 'n', ' ', 'C', 'E', 'G'};
    const uint64_t pixels = size < AT_HEIGHT + 2 ? 0
                                                 : (uint64_t)cegdac_get_le16(data + AT_WIDTH) *
                                                       cegdac_get_le16(data + AT_HEIGHT);
    /* Large pictures that are within the limits would take all of the time. */
    if (size < AT_SIGNATURE + sizeof signature || (pixels > SLOW_PIXELS && pixels <= MAX_PIXELS)) {
        return 0;
    }
    uint8_t *file = malloc(size);
    memcpy(file, data, size);
    memcpy(file + AT_SIGNATURE, signature, sizeof signature);
    fuzz_input(file, size);
    free(file);
    return 0;
}
