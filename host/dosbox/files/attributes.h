/* What DOS keeps in a directory entry besides the name: the attributes and the date. */
#ifndef DOSBOX_FILES_ATTRIBUTES_H
#define DOSBOX_FILES_ATTRIBUTES_H

#include <cstdint>
#include <ctime>
#include <string>

namespace files {

/* For a program that wants to change the file. If it is true, the user is told why that fails. */
bool is_read_only(const std::string &path);
bool store_attributes(const std::string &path, uint8_t attributes);
/* From DOS's packed time and date, which are in the host's zone. */
std::time_t host_date(uint16_t time, uint16_t date);

} // namespace files

#endif
