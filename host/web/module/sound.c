/* SDL's audio calls, for DOSBox's mixer, which asks for 16-bit stereo. */
#include "sound.h"

#include "system/system.h"
#include "system/web/page.h"

#include <SDL.h>

enum { CHANNELS = 2, MOST_SAMPLES = 8192, MOST_BLOCKS_BEHIND = 4 };

static SDL_AudioSpec device;
static bool playing;
static double next_block; /* when it is due, in seconds */

int SDL_OpenAudio(SDL_AudioSpec *desired, SDL_AudioSpec *obtained) {
    if (desired->samples > MOST_SAMPLES) {
        return SDL_SetError("the block of samples is too large");
    }
    device = *desired;
    if (obtained) {
        *obtained = device;
    }
    return 0;
}

void SDL_PauseAudio(int pause_on) {
    playing = !pause_on;
    next_block = system_seconds();
}

void SDL_CloseAudio(void) {
    playing = false;
}

/* There is only one thread. */
void SDL_LockAudio(void) {
}

void SDL_UnlockAudio(void) {
}

void sound_send_to_page(void) {
    static int16_t samples[MOST_SAMPLES * CHANNELS];
    const double now = system_seconds();
    if (!playing || now < next_block) {
        return;
    }
    const double length = (double)device.samples / device.freq;
    next_block = SDL_max(next_block, now - MOST_BLOCKS_BEHIND * length) + length;
    device.callback(device.userdata, (Uint8 *)samples,
                    device.samples * CHANNELS * (int32_t)sizeof *samples);
    int32_t any = 0;
    for (int32_t i = 0; i < device.samples * CHANNELS; i++) {
        any |= samples[i];
    }
    if (any) {
        page_play(samples, device.samples, device.freq);
    }
}
