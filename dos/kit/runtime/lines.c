/* A text file, line by line. A line is returned where it lies in the buffer. */
#include <cegdac/dos.h>
#include <string.h>

enum { BYTES, LOW_BYTE_FIRST, HIGH_BYTE_FIRST };
enum { CTRL_Z = 26, CHUNK = 1024 };

/* Reads more to the end of the buffer. False at the end of the file. */
static bool read_more(dos_lines *lines) {
    char *const to = lines->text + lines->filled;
    int32_t size = lines->ended ? 0 : dos_file_read(lines->file, to, CHUNK);
    lines->failed |= size == DOS_ERROR;
    if (lines->encoding != BYTES) {
        const int32_t low = lines->encoding == HIGH_BYTE_FIRST;
        size /= 2;
        for (int32_t i = 0; i < size; i++) {
            to[i] = (char)(to[2 * i + 1 - low] == 0 ? to[2 * i + low] : '?');
        }
    }
    lines->ended = size <= 0;
    lines->filled += lines->ended ? 0 : (uint32_t)size;
    return !lines->ended;
}

bool dos_lines_open(dos_lines *lines, const char *path) {
    memset(lines, 0, sizeof *lines);
    lines->file = dos_file_open(path, DOS_READ);
    if (lines->file == DOS_ERROR) {
        lines->failed = lines->ended = true;
        return false;
    }
    read_more(lines);
    if (memcmp(lines->text, "\xEF\xBB\xBF", 3) == 0) {
        lines->next = 3;
    } else if (memcmp(lines->text, "\xFF\xFE", 2) == 0 || memcmp(lines->text, "\xFE\xFF", 2) == 0) {
        lines->encoding = lines->text[0] == '\xFF' ? LOW_BYTE_FIRST : HIGH_BYTE_FIRST;
        lines->filled = 0;
        dos_file_seek(lines->file, 2);
    }
    return true;
}

/* Returns the first line end or Ctrl+Z from `at` on, or else the end of what has been read. */
static char *find_end(dos_lines *lines, char *at) {
    lines->text[lines->filled] = '\n';
    for (;; at++) {
        while ((uint8_t)*at > CTRL_Z) {
            at++;
        }
        if (*at == '\n' || *at == '\r' || *at == CTRL_Z) {
            return at;
        }
    }
}

char *dos_lines_next(dos_lines *lines) {
    lines->cut = false;
    for (uint32_t length = 0;;) {
        if (lines->after_cr && lines->next < lines->filled) {
            lines->next += lines->text[lines->next] == '\n';
            lines->after_cr = false;
        }
        char *const line = lines->text + lines->next;
        const char *const end = find_end(lines, line + length);
        const bool whole = end < lines->text + lines->filled;
        lines->cut |= end - line > DOS_LONGEST_LINE;
        length = lines->cut ? DOS_LONGEST_LINE : (uint32_t)(end - line);
        if (!whole && !lines->ended) {
            memmove(lines->text, line, length);
            lines->next = 0;
            lines->filled = length;
            read_more(lines);
            continue;
        }
        const bool last = !whole || *end == CTRL_Z;
        lines->ended |= last;
        lines->after_cr = *end == '\r';
        lines->next = last ? lines->filled : (uint32_t)(end + 1 - lines->text);
        if (last && length == 0) {
            return NULL;
        }
        line[length] = '\0';
        lines->number++;
        return line;
    }
}

void dos_lines_close(dos_lines *lines) {
    if (lines->file != DOS_ERROR) {
        dos_file_close(lines->file);
    }
    lines->file = DOS_ERROR;
    lines->ended = true;
}
