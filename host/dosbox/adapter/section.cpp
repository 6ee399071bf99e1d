#include "adapter.h"
#include "protocol.h"

#include "control.h"
#include "inout.h"
#include "setup.h"

#include <dlfcn.h>

namespace dac {

Plugin plugin;

namespace {

void write_port(Bitu port, Bitu value, Bitu /*length*/) {
    plugin.api->write(plugin.chip, static_cast<uint16_t>(port), static_cast<uint8_t>(value));
}

Bitu read_port(Bitu port, Bitu /*length*/) {
    return static_cast<uint8_t>(plugin.api->read(plugin.chip, static_cast<uint16_t>(port)));
}

void on_log(void * /*user*/, uint32_t level, const char *message) {
    report(level == CEGDAC_LOG_ERROR ? CEGBOX_ERROR : CEGBOX_NOTE,
           std::string(level == CEGDAC_LOG_WARNING ? "warning: " : "") + message);
}

void load(const std::string &path) {
    /* Without a slash, dlopen would search the system's libraries. */
    const std::string file = path.find('/') == std::string::npos ? "./" + path : path;
    void *library = dlopen(file.c_str(), RTLD_NOW | RTLD_LOCAL);
    if (!library) {
        fail(std::string("cannot load the plugin: ") + dlerror() + ". Check plugin= in [dac].");
    }
    const auto entry = reinterpret_cast<cegdac_entry_fn>(dlsym(library, CEGDAC_ENTRY_NAME));
    const cegdac_api *api = entry ? entry(CEGDAC_API_VERSION) : nullptr;
    if (!api || !CEGDAC_HAS(cegdac_api, api, extension)) {
        fail(path + ": not a plugin with the cegdac interface. Check plugin= in [dac].");
    }
    plugin.api = api;
    plugin.capture = static_cast<const cegdac_capture_api *>(api->extension(CEGDAC_CAPTURE));
    plugin.inspect = static_cast<const cegdac_inspect_api *>(api->extension(CEGDAC_INSPECT));
}

void create(const std::string &chip, const std::string &options) {
    /* DOSBox's BIOS (INT 10h, function 1Ch) expects this of 3C7h. The user's options come later
     * and so win. Another maker's plugin may not know it, and is then asked without it. */
    char error[CEGDAC_ERROR_SIZE] = "";
    for (const std::string &tried : {"state=inverted " + options, options}) {
        cegdac_setup setup = {};
        setup.size = sizeof setup;
        setup.chip = chip.c_str();
        setup.options = tried.c_str();
        setup.log = on_log;
        plugin.chip = plugin.api->create(&setup, error, sizeof error);
        if (plugin.chip) {
            return;
        }
    }
    fail(error);
}

void shut_down(Section * /*section*/) {
    if (plugin.chip) {
        plugin.api->destroy(plugin.chip);
        plugin.chip = nullptr;
    }
    session_end();
}

void start_up(Section *section) {
    const Section_prop *settings = static_cast<Section_prop *>(section);
    section->AddDestroyFunction(shut_down);
    session_begin();
    const std::string path = settings->Get_path("plugin")->realpath;
    if (path.empty()) {
        return;
    }
    if (!IS_VGA_ARCH) {
        fail("only a VGA has a RAM-DAC. Set machine= to vgaonly, or to an SVGA.");
    }
    load(path);
    create(settings->Get_string("chip"), settings->Get_string("options"));
    const cegdac_info *info = plugin.api->describe(plugin.chip);
    for (uint32_t i = 0; i < info->port_count; i++) {
        IO_RegisterWriteHandler(info->ports[i], write_port, IO_MB);
        IO_RegisterReadHandler(info->ports[i], read_port, IO_MB);
    }
    LOG_MSG("DAC: %.100s (%.300s)", info->chip, info->options);
    if (plugin.capture) {
        add_capture_keys();
    }
}

} // namespace
} // namespace dac

void DAC_AddSection() {
    Section_prop *section = control->AddSection_prop("dac", dac::start_up);
    const auto at_start = Property::Changeable::OnlyAtStart;
    section->Add_path("plugin", at_start, "")
        ->Set_help("A RAM-DAC plugin to take the place of the VGA's own DAC. Empty for none.");
    section->Add_string("chip", at_start, "")
        ->Set_help("The chip that the plugin is to be. Empty for its default.");
    section->Add_string("options", at_start, "")
        ->Set_help("The chip's options, as key=value with spaces between them.");
}
