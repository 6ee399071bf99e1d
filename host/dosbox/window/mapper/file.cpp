#include "file.h"

#include "bindings.h"

#include "dosbox/card/card.h"
#include "dosbox/session/hooks.h"

#include "common/output.h"

#include <algorithm>
#include <cctype>

namespace mapper {
namespace {

constexpr const char *KINDS[] = {"key", "button", "axis", "hat"};

bool read_input(std::istream &words, Input &input) {
    std::string word;
    words >> word;
    if (word == KINDS[Input::KEY]) {
        return static_cast<bool>(words >> input.index);
    }
    input.stick = word == "stick_1" ? 1 : 0;
    if ((word != "stick_0" && word != "stick_1") || !(words >> word >> input.index)) {
        return false;
    }
    const auto *kind = std::find(std::begin(KINDS) + 1, std::end(KINDS), word);
    input.kind = static_cast<Input::Kind>(kind - KINDS);
    if (input.kind == Input::BUTTON || kind == std::end(KINDS) || !(words >> input.direction)) {
        return input.kind == Input::BUTTON;
    }
    /* A diagonal stands for the first of its two directions. */
    input.direction &= ~input.direction + 1;
    return true;
}

bool read_bind(const std::string &text, Bind &bind) {
    std::istringstream words(text);
    if (!read_input(words, bind.input)) {
        return false;
    }
    for (std::string word; words >> word;) {
        if (word == "mod1" || word == "mod2" || word == "mod3") {
            bind.modifiers |= 1U << (word.back() - '1');
        } else if (word == "hold") {
            bind.hold = true;
        } else {
            return false;
        }
    }
    return true;
}

void read_line(const std::string &path, const std::string &line) {
    std::istringstream words(line);
    std::string name;
    if (!(words >> name) || name[0] == '#' || name[0] == ';') {
        return;
    }
    Action &action = action_named(name);
    std::vector<Bind> binds = action.chosen ? action.binds : std::vector<Bind>();
    bool understood = true;
    for (std::string text; std::getline(words >> std::ws, text, '"');) {
        Bind bind = {{Input::KEY, 0}};
        if (read_bind(text, bind)) {
            binds.push_back(bind);
        } else {
            understood &= text.empty();
        }
    }
    if (!understood) {
        card::tell(CEGDAC_LOG_WARNING, path + ": a bind in '" + line.substr(0, 80) +
                                           "' is not a key, button, axis or hat, and is left out.");
    }
    if (understood || !binds.empty()) {
        choose(action, binds);
    }
}

void write_bind(std::FILE *file, const Bind &bind) {
    const Input &input = bind.input;
    std::fputs(" \"", file);
    if (input.kind != Input::KEY) {
        std::fprintf(file, "stick_%u ", input.stick);
    }
    std::fprintf(file, "%s %u", KINDS[input.kind], input.index);
    if (input.kind == Input::AXIS || input.kind == Input::HAT) {
        std::fprintf(file, " %u", input.direction);
    }
    for (uint32_t i = 0; i < MODIFIERS; i++) {
        if (bind.modifiers >> i & 1) {
            std::fprintf(file, " mod%u", i + 1);
        }
    }
    std::fputs(bind.hold ? " hold\"" : "\"", file);
}

} // namespace

void load(const std::string &path) {
    std::istringstream text;
    if (!SESSION_ReadConfig(path.c_str(), text)) {
        return;
    }
    for (std::string line; std::getline(text, line);) {
        std::transform(line.begin(), line.end(), line.begin(),
                       [](uint8_t c) { return static_cast<char>(std::tolower(c)); });
        read_line(path, line);
    }
}

bool save(const std::string &path, host_error *error) {
    host_output output;
    if (!host_output_open(&output, path.c_str(), error)) {
        return false;
    }
    for (const Action &action : actions()) {
        std::fputs(action.name.c_str(), output.file);
        for (const Bind &bind : action.binds) {
            write_bind(output.file, bind);
        }
        std::fputs("\n", output.file);
    }
    return host_output_commit(&output, error);
}

} // namespace mapper
