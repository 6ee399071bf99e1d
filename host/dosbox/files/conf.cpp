/* Reads a dosbox.conf as people save and type it, and warns of its mistakes. DOSBox by itself skips
 * those without a word. */
#include "hooks.h"
#include "host_paths.h"
#include "text_file.h"

#include "dosbox/card/card.h"

#include "dosbox.h"

#include "control.h"
#include "setup.h"

#include <algorithm>
#include <cctype>
#include <cstdlib>
#include <cstring>
#include <strings.h>

namespace files {
namespace {

constexpr const char *BLANKS = " \t\f\v";
constexpr uint32_t MOST_WARNINGS = 20; /* for each file */
constexpr size_t LONGEST_QUOTE = 60;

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

std::string trimmed(std::string text) {
    text.erase(text.find_last_not_of(BLANKS) + 1);
    return text.erase(0, text.find_first_not_of(BLANKS));
}

std::string quoted(const std::string &text) {
    return "'" + text.substr(0, LONGEST_QUOTE) + (text.size() > LONGEST_QUOTE ? "...'" : "'");
}

bool is_one_of(const std::string &word, std::initializer_list<const char *> words) {
    return std::any_of(words.begin(), words.end(),
                       [&](const char *other) { return strcasecmp(word.c_str(), other) == 0; });
}

template <typename Number> bool is_number(const std::string &text, std::ios::fmtflags base) {
    std::istringstream in(text);
    in.flags(base);
    Number number = 0;
    return in >> number && in.eof();
}

bool is_between(const std::string &text, int64_t least, int64_t most) {
    const int64_t number = std::strtoll(text.c_str(), nullptr, 10);
    return number >= least && number <= most;
}

/* ---- Numbers. DOSBox's own check passes any, and some then divide by zero or overrun a buffer.
 * These limits admit more than DOSBox's lists of choices, as such values work and are in use. ----
 */

enum class Outside { USE_DEFAULT, USE_NEAREST };

struct Range {
    const char *name;
    int32_t least;
    int32_t most;
    Outside outside;
};

constexpr int32_t LEAST_RATE = 4000;
constexpr int32_t MOST_RATE = 192000;
constexpr int32_t MOST_CYCLES = 10000000;
constexpr int32_t MOST_PERCENT = 105;

constexpr Range RANGES[] = {
    {"memsize", 1, 63, Outside::USE_NEAREST},
    {"frameskip", 0, 10, Outside::USE_NEAREST},
    {"cycleup", 1, 1000000, Outside::USE_DEFAULT},
    {"cycledown", 1, 1000000, Outside::USE_DEFAULT},
    {"sensitivity", 1, 1000, Outside::USE_DEFAULT},
    {"blocksize", 16, 8192, Outside::USE_DEFAULT},
    {"prebuffer", 0, 100, Outside::USE_NEAREST},
    {"rate", LEAST_RATE, MOST_RATE, Outside::USE_DEFAULT},
    {"oplrate", 8000, MOST_RATE, Outside::USE_DEFAULT},
    {"gusrate", LEAST_RATE, MOST_RATE, Outside::USE_DEFAULT},
    {"pcrate", LEAST_RATE, MOST_RATE, Outside::USE_DEFAULT},
    {"tandyrate", LEAST_RATE, MOST_RATE, Outside::USE_DEFAULT},
    {"irq", 2, 15, Outside::USE_DEFAULT},
    {"gusirq", 2, 15, Outside::USE_DEFAULT},
    {"dma", 0, 7, Outside::USE_DEFAULT},
    {"hdma", 0, 7, Outside::USE_DEFAULT},
    {"gusdma", 0, 7, Outside::USE_DEFAULT},
};

/* Parts of serial1 to serial4. DOSBox replaces a bad one itself, but says nothing. */
constexpr Range SERIAL_RANGES[] = {
    {"irq:", 2, 15, Outside::USE_DEFAULT},           {"port:", 1, 65535, Outside::USE_DEFAULT},
    {"listenport:", 0, 65535, Outside::USE_DEFAULT}, {"rxdelay:", 0, 10000, Outside::USE_DEFAULT},
    {"txdelay:", 0, 500, Outside::USE_DEFAULT},
};

const Range *range_of(const Property &property) {
    const Range *found =
        std::find_if(std::begin(RANGES), std::end(RANGES),
                     [&](const Range &range) { return property.propname == range.name; });
    return found == std::end(RANGES) ? nullptr : found;
}

std::string describe(const Range &range) {
    return " Give a number from " + std::to_string(range.least) + " to " +
           std::to_string(range.most) + ".";
}

/* The range that a part of a serial port's setting lies outside, or null. */
const Range *broken_serial_range(const Property &property, const std::string &value) {
    std::istringstream words(property.propname.compare(0, 6, "serial") == 0 ? value : "");
    for (std::string word; words >> word;) {
        for (const Range &range : SERIAL_RANGES) {
            const size_t length = std::strlen(range.name);
            if (strncasecmp(word.c_str(), range.name, length) == 0 &&
                !is_between(word.substr(length), range.least, range.most)) {
                return &range;
            }
        }
    }
    return nullptr;
}

bool suits_cycles(const std::string &word) {
    const bool is_percent = word.back() == '%';
    return is_one_of(word, {"auto", "max", "fixed", "limit"}) ||
           (is_number<int32_t>(word.substr(0, word.size() - (is_percent ? 1 : 0)), std::ios::dec) &&
            is_between(word, 1, is_percent ? MOST_PERCENT : MOST_CYCLES));
}

/* The value without its bad words. If no speed is left, it is the present one. */
std::string usable_cycles(const std::string &value, const std::string &present) {
    std::istringstream words(value);
    std::string kept;
    bool all_suit = true;
    for (std::string word; words >> word;) {
        all_suit &= suits_cycles(word);
        kept += suits_cycles(word) ? " " + word : "";
    }
    kept = trimmed(kept);
    return is_one_of(kept, {"", "fixed"}) ? present : all_suit ? value : kept;
}

/* What DOSBox is given for a value that the user wrote. */
std::string usable(const Property &property, const std::string &value) {
    if (property.propname == "cycles") {
        return usable_cycles(value, property.GetValue().ToString());
    }
    const Range *range = range_of(property);
    if (!range) {
        return value;
    }
    char *end = nullptr;
    const int64_t number = std::strtoll(value.c_str(), &end, 10);
    const int64_t nearest = std::min<int64_t>(std::max<int64_t>(number, range->least), range->most);
    const bool has_number = end != value.c_str();
    return has_number && (number == nearest || range->outside == Outside::USE_NEAREST)
               ? std::to_string(nearest)
               : property.Get_Default_Value().ToString();
}

/* ---- Lines ---- */

/* A value without the quotes around it, and without the comment after it. */
std::string bare_value(const Property &property, const std::string &value) {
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

/* Whether the property, which has just been set, now means what was written. */
bool has_taken(Property &property, const std::string &value) {
    const Value &taken = property.GetValue();
    switch (property.Get_type()) {
    case Value::V_BOOL:
        return is_one_of(value,
                         {"true", "false", "1", "0", "on", "off", "yes", "enabled", "disabled"});
    case Value::V_INT:
    case Value::V_HEX:
        return is_number<int32_t>(value,
                                  taken.type == Value::V_INT ? std::ios::dec : std::ios::hex) &&
               Value(value, taken.type).ToString() == taken.ToString();
    default:
        return strcasecmp(taken.ToString().c_str(), value.c_str()) == 0;
    }
}

std::string choices_for(Property &property) {
    if (const Range *range = range_of(property)) {
        return describe(*range);
    }
    std::string choices = property.Get_type() == Value::V_BOOL ? ", true, false" : "";
    for (const Value &choice : property.GetValues()) {
        choices +=
            ", " + (choice.ToString() == "%u" ? "a number from 1 to " + std::to_string(MOST_CYCLES)
                                              : choice.ToString());
    }
    return choices.empty() ? "" : " The choices are" + choices.substr(1) + ".";
}

/* Each of these returns the line's mistake, or nothing. */

std::string set_value(Property &property, const std::string &written) {
    std::string value = bare_value(property, written);
    if (property.Get_type() == Value::V_BOOL && is_one_of(value, {"no"})) {
        value = "false"; /* DOSBox would read it as true. */
    }
    property.SetValue(usable(property, value));
    if (const Range *range = broken_serial_range(property, value)) {
        return quoted(range->name) + " has a value that is not valid in " + property.propname +
               "." + describe(*range);
    }
    if (has_taken(property, value)) {
        return "";
    }
    const bool has_parts =
        dynamic_cast<Prop_multival *>(&property) && property.propname != "cycles";
    return quoted(value) + " is not a valid value for " + property.propname +
           (has_parts ? "." : ", so " + property.GetValue().ToString() + " is used.") +
           choices_for(property);
}

std::string apply_setting(Section_prop &section, const std::string &line) {
    const size_t equals = line.find('=');
    if (equals == std::string::npos) {
        return quoted(line) + " is ignored: a setting has the form name=value.";
    }
    const std::string name = trimmed(line.substr(0, equals));
    std::string names;
    for (int32_t i = 0; Property *property = section.Get_prop(i); i++) {
        if (is_one_of(name, {property->propname.c_str()})) {
            return set_value(*property, trimmed(line.substr(equals + 1)));
        }
        names += (i == 0 ? "" : ", ") + property->propname;
    }
    const Section *home = control->GetSectionFromProperty(name.c_str());
    return "[" + std::string(section.GetName()) + "] has no setting " + quoted(name) +
           ", so it is ignored. " +
           (home ? "It belongs under [" + std::string(home->GetName()) + "]."
                 : "There are " + names + ".");
}

class Reader {
  public:
    std::string apply(const std::string &line) {
        if (line.empty() || line[0] == '#' || line[0] == '%') {
            return "";
        }
        if (line[0] == '[') {
            return begin_section(line);
        }
        if (in_autoexec()) {
            section_->HandleInputline(line);
        } else if (section_ && line[0] != ';') {
            return apply_setting(*static_cast<Section_prop *>(section_), line);
        } else if (!had_heading_ && line[0] != ';') {
            return quoted(line) + " is ignored: it needs a section, such as [dosbox], above it.";
        }
        return "";
    }

  private:
    bool in_autoexec() const {
        return dynamic_cast<Section_line *>(section_) != nullptr;
    }

    /* As in DOSBox, a heading that is not known does not end [autoexec]. */
    std::string begin_section(const std::string &line) {
        Section *named = control->GetSection(trimmed(line.substr(1, line.find(']') - 1)));
        section_ = named || !in_autoexec() ? named : section_;
        had_heading_ = true;
        return named ? "" : "there is no section " + quoted(line) + ", so it is ignored.";
    }

    Section *section_ = nullptr;
    bool had_heading_ = false;
};

} // namespace
} // namespace files

using namespace files;

bool FILES_ReadConfig(const char *path, std::string &text) {
    const TextFile result = read_text(path, text);
    if (result == TextFile::NOT_TEXT) {
        E_Exit("%.400s: not a configuration: it is not text, or has a megabyte or more.", path);
    }
    return result == TextFile::READ;
}

void FILES_ApplyConfig(const char *path, const std::string &text) {
    note_configuration(path);
    const std::string name = path + (std::strncmp(path, "./", 2) == 0 ? 2 : 0);
    std::istringstream lines(text);
    Reader reader;
    uint32_t number = 1;
    uint32_t mistakes = 0;
    for (std::string line; std::getline(lines, line); number++) {
        const std::string mistake = reader.apply(trimmed(line));
        if (!mistake.empty() && ++mistakes <= MOST_WARNINGS) {
            std::ostringstream warning;
            warning << name << ':' << number << ": " << mistake;
            card::tell(CEGDAC_LOG_WARNING, warning.str());
        }
    }
    if (mistakes > MOST_WARNINGS) {
        card::tell(CEGDAC_LOG_WARNING, name + ": " + std::to_string(mistakes - MOST_WARNINGS) +
                                           " more lines are ignored or wrong.");
    }
}

std::string FILES_BareValue(const Property &property, const std::string &value) {
    return usable(property, bare_value(property, value));
}
