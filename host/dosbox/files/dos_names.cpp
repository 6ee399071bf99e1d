/* The host's file names are UTF-8, and those of DOS are in code page 437. DOSBox by itself converts
 * neither way, and lists names that it then cannot open. */
#include "hooks.h"

#include "common/text.h"
#include "common/utf8.h"

#include <algorithm>
#include <cctype>
#include <cstring>

namespace {

constexpr uint8_t FIRST_HIGH_BYTE = 0x80;

bool is_high(char c) {
    return static_cast<uint8_t>(c) >= FIRST_HIGH_BYTE;
}

bool continues_a_character(char c) {
    return (static_cast<uint8_t>(c) & 0xC0) == 0x80;
}

/* 0 if a DOS name cannot have it. A byte that is not UTF-8 is taken to be in code page 437. */
char dos_character(const std::string &character) {
    const auto first = static_cast<uint8_t>(character[0]);
    if (first < FIRST_HIGH_BYTE) {
        const bool allowed = std::isalnum(first) || std::strchr(" .$#@()!%{}`~_-&'+^", first);
        return allowed ? character[0] : '\0';
    }
    char converted[2] = {character[0], '\0'};
    if (character.size() > 1 && !host_to_dos_text(converted, sizeof converted, character.c_str())) {
        return '\0';
    }
    return static_cast<char>(FILES_UpperCase(static_cast<uint8_t>(converted[0])));
}

} // namespace

uint8_t FILES_UpperCase(uint8_t character) {
    static const char lower[] = "\x81\x82\x84\x86\x87\x91\x94\xA4"; /* ü é ä å ç æ ö ñ */
    static const char upper[] = "\x9A\x90\x8E\x8F\x80\x92\x99\xA5";
    const char *at = std::strchr(lower, character);
    return at ? static_cast<uint8_t>(upper[at - lower]) : character;
}

bool FILES_ToDosName(char *name) {
    host_compose_accents(name);
    bool unusable = system_is_device_name(name, std::strlen(name));
    char *out = name;
    for (const char *at = name; *at; out++) {
        const char *end = at + 1;
        while (is_high(*at) && !continues_a_character(*at) && continues_a_character(*end)) {
            end++;
        }
        const char character = dos_character(std::string(at, end));
        unusable |= character == '\0';
        *out = character ? character : '_';
        at = end;
    }
    *out = '\0';
    return unusable;
}

void FILES_ToHostName(char *name, size_t size) {
    const std::string dos = name;
    if (std::any_of(dos.begin(), dos.end(), is_high)) {
        host_from_dos_text(name, size, dos.c_str());
    }
}
