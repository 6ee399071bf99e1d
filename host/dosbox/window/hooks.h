/* What the window's patch calls. The rest of the front end is in DOSBox's video.h and mapper.h. */
#ifndef DOSBOX_WINDOW_HOOKS_H
#define DOSBOX_WINDOW_HOOKS_H

#include <SDL.h>

/* As SDL_OpenAudio, but the mixer gets the format that it asked for, and a silent buffer. */
int WINDOW_OpenAudio(const SDL_AudioSpec *wanted, SDL_AudioSpec *obtained);

/* A CD has 75 frames a second. DOSBox took these two conversions from SDL 1.2. */
template <typename Part> void FRAMES_TO_MSF(int frames, Part *minute, Part *second, Part *frame) {
    *minute = static_cast<Part>(frames / (60 * 75));
    *second = static_cast<Part>(frames / 75 % 60);
    *frame = static_cast<Part>(frames % 75);
}

inline int MSF_TO_FRAMES(int minute, int second, int frame) {
    return (minute * 60 + second) * 75 + frame;
}

#endif
