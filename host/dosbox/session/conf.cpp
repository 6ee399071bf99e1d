/* Reads a dosbox.conf as people save and type it. DOSBox passes over what it cannot read. */
#include "hooks.h"

#include "setup.h"

#include <algorithm>
#include <cstdint>
#include <cstring>

namespace session {
namespace {

constexpr size_t LARGEST_FILE = 1 << 20;
constexpr char DOS_END_OF_FILE = '\x1A';
constexpr const char *BYTE_ORDER_MARK = "\xEF\xBB\xBF";
constexpr const char *BLANKS = " \t";

struct Encoding {
    size_t width; /* of a code unit, in bytes */
    bool big_endian;
};

uint32_t unit_at(const std::string &bytes, size_t at, Encoding encoding) {
    uint32_t unit = 0;
    for (size_t i = 0; i < encoding.width; i++) {
        const size_t byte = encoding.big_endian ? i : encoding.width - 1 - i;
        unit = unit << 8 | static_cast<uint8_t>(bytes[at + byte]);
    }
    return unit;
}

/* By the mark, or else by the first character, which in a configuration is ASCII. */
Encoding encoding_of(const std::string &bytes) {
    for (const Encoding tried : {Encoding{4, false}, {4, true}, {2, false}, {2, true}}) {
        const uint32_t first = bytes.size() >= tried.width ? unit_at(bytes, 0, tried) : 0;
        if (first == 0xFEFF || (first > 0 && first < 0x80)) {
            return tried;
        }
    }
    return {1, false};
}

void append_utf8(std::string &text, uint32_t code) {
    static const uint8_t leads[] = {0x00, 0xC0, 0xE0, 0xF0};
    uint32_t more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    text += static_cast<char>(leads[more] | code >> 6 * more);
    while (more-- > 0) {
        text += static_cast<char>(0x80 | (code >> 6 * more & 0x3F));
    }
}

/* Single bytes stay as they are: a path is then the host's, and an ECHO line is DOS's. */
std::string decode(const std::string &bytes) {
    const Encoding encoding = encoding_of(bytes);
    if (encoding.width == 1) {
        return bytes;
    }
    std::string text;
    uint32_t high_surrogate = 0;
    for (size_t at = 0; at + encoding.width <= bytes.size(); at += encoding.width) {
        const uint32_t unit = unit_at(bytes, at, encoding);
        if (unit >> 10 == 0xD800 >> 10) {
            high_surrogate = unit;
        } else if (unit >> 10 == 0xDC00 >> 10) {
            append_utf8(text, 0x10000 + ((high_surrogate & 0x3FF) << 10 | (unit & 0x3FF)));
        } else {
            append_utf8(text, unit);
        }
    }
    return text;
}

void replace_all(std::string &text, const std::string &from, const std::string &to) {
    std::string result;
    size_t done = 0;
    for (size_t at = 0; (at = text.find(from, done)) != std::string::npos;
         done = at + from.size()) {
        result.append(text, done, at - done).append(to);
    }
    text = result.append(text, done);
}

bool is_comment_or_nothing(const std::string &value, size_t from) {
    const size_t at = value.find_first_not_of(BLANKS, from);
    return at == std::string::npos || value[at] == '#' || value[at] == ';';
}

bool unquote(std::string &value, const std::string &open, const std::string &close) {
    if (value.compare(0, open.size(), open) != 0) {
        return false;
    }
    for (size_t end = open.size(); (end = value.find(close, end)) != std::string::npos; end++) {
        if (is_comment_or_nothing(value, end + close.size())) {
            value = value.substr(open.size(), end - open.size());
            return true;
        }
    }
    return false;
}

} // namespace
} // namespace session

bool SESSION_ReadConfig(const char *path, std::istringstream &text) {
    using namespace session;
    std::FILE *file = std::fopen(path, "rb");
    if (!file) {
        return false;
    }
    std::string bytes(LARGEST_FILE, '\0');
    bytes.resize(std::fread(&bytes[0], 1, bytes.size(), file));
    (void)std::fclose(file);

    std::string lines = decode(bytes);
    lines.erase(lines.find_last_not_of({'\0', DOS_END_OF_FILE}) + 1);
    if (bytes.size() == LARGEST_FILE || lines.find('\0') != std::string::npos) {
        E_Exit("%.400s: not a configuration: it is not text, or has a megabyte or more.", path);
    }
    replace_all(lines, BYTE_ORDER_MARK, ""); /* Files that were joined have more than one. */
    std::replace(lines.begin(), lines.end(), '\r', '\n');
    text.str(lines);
    return true;
}

std::string SESSION_BareValue(const Property &property, const std::string &value) {
    using namespace session;
    std::string bare = value;
    /* A path may have " #" in it. */
    if (unquote(bare, "\"", "\"") || unquote(bare, "'", "'") || unquote(bare, "“", "”") ||
        dynamic_cast<const Prop_path *>(&property)) {
        return bare;
    }
    size_t end = 0;
    while (!is_comment_or_nothing(bare, end)) {
        end = bare.find_first_of(BLANKS, end + 1);
    }
    return bare.substr(0, end);
}
