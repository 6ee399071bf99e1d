/* The functions that the patches make DOSBox call. DOSBox's own video.h and mapper.h declare the
 * rest of what the front end provides. */
#ifndef DOSBOX_WINDOW_HOOKS_H
#define DOSBOX_WINDOW_HOOKS_H

#include <SDL.h>

#include <cstdio>

/* As SDL_OpenAudio, but the mixer gets the format that it asked for, and a silent buffer. */
int WINDOW_OpenAudio(const SDL_AudioSpec *wanted, SDL_AudioSpec *obtained);

/* DOSBox's clock, in milliseconds. See pace.h. */
Uint32 WINDOW_Ticks();

/* These tell the user of each recording's file, or of its error. `extension` is ".avi", ".wav",
 * ".mid" or ".dro". The last two kinds are armed by their key, and open their file only when the
 * program first plays something. */
void WINDOW_ArmRecording(const char *extension, bool armed);
std::FILE *WINDOW_OpenRecording(const char *extension);
int WINDOW_CloseRecording(std::FILE *file);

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
