#include "screenshot.h"

#include "parent.h"

#include <cerrno>
#include <cstring>

namespace session {

void Screenshot::see(const card::Frame &frame) {
    stale_ |= frame.changed;
    if (!frame.whole || !stale_) {
        return;
    }
    pixels_.assign(frame.pixels, frame.pixels + size_t{frame.width} * frame.height);
    width_ = frame.width;
    clocks_ = frame.clocks;
    /* A frame from the chip has both scans of a row. One that went past it has no words. */
    scans_ = frame.words ? 1 : frame.scans;
    stale_ = !frame.words;
}

void Screenshot::write() const {
    if (pixels_.empty()) {
        return;
    }
    const auto height = static_cast<uint32_t>(pixels_.size() / width_ * scans_);
    std::vector<uint32_t> picture = {width_ * clocks_, height};
    for (size_t y = 0; y < height; y++) {
        for (size_t x = 0; x < width_; x++) {
            picture.insert(picture.end(), clocks_, pixels_[y / scans_ * width_ + x]);
        }
    }
    const std::string path = private_path(CEGBOX_FRAME);
    std::FILE *file = std::fopen(path.c_str(), "wb");
    const bool written = file && std::fwrite(picture.data(), sizeof picture[0], picture.size(),
                                             file) == picture.size();
    if ((file && std::fclose(file) != 0) || !written) {
        report(CEGBOX_ERROR, path + ": cannot write: " + std::strerror(errno) + ".");
    }
}

} // namespace session
