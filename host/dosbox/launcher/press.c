#include "dosbox/launcher/press.h"

#include "common/text.h"

#include <SDL.h>
#include <string.h>
#include <strings.h>

enum { NAME_SIZE = 32 };

/* Names that people type, and that SDL does not know. */
static const struct {
    const char *name;
    SDL_Scancode key;
} other_names[] = {
    {"Ctrl", SDL_SCANCODE_LCTRL},   {"Alt", SDL_SCANCODE_LALT},   {"Shift", SDL_SCANCODE_LSHIFT},
    {"Enter", SDL_SCANCODE_RETURN}, {"Esc", SDL_SCANCODE_ESCAPE}, {" ", SDL_SCANCODE_SPACE},
};

static SDL_Scancode key_named(const char *name) {
    for (size_t i = 0; i < sizeof other_names / sizeof other_names[0]; i++) {
        if (strcasecmp(name, other_names[i].name) == 0) {
            return other_names[i].key;
        }
    }
    return SDL_GetScancodeFromName(name);
}

/* The 102-key keyboard. */
static bool is_on_a_pc(SDL_Scancode key) {
    return (key >= SDL_SCANCODE_A && key <= SDL_SCANCODE_NONUSBACKSLASH) ||
           (key >= SDL_SCANCODE_LCTRL && key <= SDL_SCANCODE_RALT && key != SDL_SCANCODE_LGUI);
}

static bool add_key(cegbox_press *press, SDL_Scancode key) {
    uint8_t *free_place = memchr(press->keys, 0, sizeof press->keys);
    if (free_place) {
        *free_place = (uint8_t)key;
    }
    return free_place && is_on_a_pc(key);
}

/* SDL also names the signs that a US keyboard types with Shift. */
static bool add_named_key(cegbox_press *press, const char *name) {
    static const char shifted[] = "~!@#$%^&*()_+{}|:\"<>?";
    static const char unshifted[] = "`1234567890-=[]\\;',./";
    const char *sign = name[0] && !name[1] ? strchr(shifted, name[0]) : NULL;
    if (!sign) {
        return add_key(press, key_named(name));
    }
    const char plain[] = {unshifted[sign - shifted], '\0'};
    return add_key(press, SDL_SCANCODE_LSHIFT) && add_key(press, key_named(plain));
}

/* A plus at the end is part of a name, as in "Keypad +". */
static bool add_chord(cegbox_press *press, const char *names) {
    for (const char *plus = NULL; names[0] && (plus = strchr(names + 1, '+')) && plus[1];
         names = plus + 1) {
        char name[NAME_SIZE];
        (void)snprintf(name, sizeof name, "%.*s", (int32_t)(plus - names), names);
        if (!add_named_key(press, name)) {
            return false;
        }
    }
    return add_named_key(press, names);
}

static bool insert(host_buffer *presses, cegbox_press press, host_error *error) {
    if (!host_buffer_append(presses, &press, sizeof press)) {
        return host_fail(error, "there is not enough memory.");
    }
    cegbox_press *list = (cegbox_press *)presses->bytes;
    size_t at = presses->size / sizeof press - 1;
    for (; at > 0 && list[at - 1].frame > press.frame; at--) {
        list[at] = list[at - 1];
    }
    list[at] = press;
    return true;
}

bool press_add_swap(host_buffer *presses, const char *text, host_error *error) {
    cegbox_press press = {.next_disk = true};
    return host_parse_flag("--swap", text, 0, UINT32_MAX, &press.frame, error) &&
           insert(presses, press, error);
}

bool press_add(host_buffer *presses, const char *text, host_error *error) {
    const size_t digits = strcspn(text, ":");
    char number[NAME_SIZE];
    (void)snprintf(number, sizeof number, "%.*s", (int32_t)digits, text);
    cegbox_press press = {0};
    if (!text[digits] || !host_parse_number(number, UINT32_MAX, &press.frame)) {
        return host_fail(error, "--press needs FRAME:KEY, such as 60:Return, not '%s'.", text);
    }
    if (!add_chord(&press, text + digits + 1)) {
        return host_fail(error,
                         "--press %s: a PC has no such key. Use SDL's names, such as d, Return, "
                         "F1 or Up, and join up to %d with +.",
                         text, CEGBOX_CHORD_LIMIT);
    }
    return insert(presses, press, error);
}
