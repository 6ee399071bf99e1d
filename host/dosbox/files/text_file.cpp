#include "text_file.h"

#include "hooks.h"

#include "common/text_encoding.h"
#include "system/system.h"

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstring>

namespace files {
namespace {

constexpr size_t LARGEST_FILE = 1 << 20;
constexpr char DOS_END_OF_FILE = '\x1A';
constexpr const char *BYTE_ORDER_MARK = "\xEF\xBB\xBF";

void append_utf8(std::string &text, uint32_t code) {
    static const uint8_t leads[] = {0x00, 0xC0, 0xE0, 0xF0};
    uint32_t more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    text += static_cast<char>(leads[more] | code >> 6 * more);
    while (more-- > 0) {
        text += static_cast<char>(0x80 | (code >> 6 * more & 0x3F));
    }
}

std::string decode(const std::string &bytes) {
    const auto *units = reinterpret_cast<const uint8_t *>(bytes.data());
    const host_encoding encoding = host_encoding_of(units, bytes.size());
    if (encoding.width == 1) {
        return bytes;
    }
    std::string text;
    uint32_t high_surrogate = 0;
    for (size_t at = 0; at + encoding.width <= bytes.size(); at += encoding.width) {
        const uint32_t unit = host_code_unit(units + at, encoding);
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

} // namespace

TextFile read_text(const std::string &path, std::string &text) {
    const int32_t descriptor = system_descriptor_named(path.c_str());
    std::FILE *file = descriptor == SYSTEM_NO_DESCRIPTOR ? std::fopen(path.c_str(), "rb")
                                                         : system_open_descriptor(descriptor, "rb");
    if (!file) {
        return TextFile::UNREADABLE;
    }
    std::string bytes(LARGEST_FILE, '\0');
    bytes.resize(system_read(file, &bytes[0], bytes.size()));
    (void)std::fclose(file);

    text = decode(bytes);
    text.erase(text.find_last_not_of({'\0', DOS_END_OF_FILE}) + 1);
    if (bytes.size() == LARGEST_FILE || text.find('\0') != std::string::npos) {
        text.clear();
        return TextFile::NOT_TEXT;
    }
    replace_all(text, BYTE_ORDER_MARK, ""); /* Files that were joined have more than one. */
    replace_all(text, "\r\n", "\n");
    std::replace(text.begin(), text.end(), '\r', '\n');
    return TextFile::READ;
}

} // namespace files

bool FILES_ReadCueSheet(const char *path, std::istringstream &text) {
    std::string lines;
    const bool read = files::read_text(path, lines) == files::TextFile::READ;
    text.str(lines);
    return read;
}

void FILES_DropByteOrderMark(char *line) {
    for (const char *mark : {files::BYTE_ORDER_MARK, "\xFF\xFE", "\xFE\xFF"}) {
        const size_t length = std::strlen(mark);
        if (std::strncmp(line, mark, length) == 0) {
            std::memmove(line, line + length, std::strlen(line + length) + 1);
        }
    }
}
