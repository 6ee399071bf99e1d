/* Keys as a mapper file has them: the PC's by name, and the host's by the numbers of SDL 1.2. */
#ifndef DOSBOX_MAPPER_KEYS_H
#define DOSBOX_MAPPER_KEYS_H

#include <SDL.h>

#include <string>
#include <vector>

namespace mapper {

struct Key {
    SDL_Scancode place;
    uint32_t number;
    std::string name; /* empty if the PC lacks it */
};

const std::vector<Key> &keys();

/* 0 if it has none. */
uint32_t key_number(SDL_Scancode place);
uint32_t key_number(const SDL_Keysym &key, bool by_place);
/* For people. */
std::string key_label(uint32_t number);

} // namespace mapper

#endif
