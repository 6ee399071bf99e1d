/* Presses the keys that --press names, and changes disks for --swap. */
#ifndef DOSBOX_SESSION_KEYS_H
#define DOSBOX_SESSION_KEYS_H

#include "protocol.h"

#include <cstddef>
#include <cstdint>

namespace session {

class Typist {
  public:
    /* Call it as each frame begins. It presses and releases the keys that are due. */
    void reach(uint64_t frame);
    bool done() const;

  private:
    size_t next_ = 0;
    const cegbox_press *held_ = nullptr; /* its keys are down */
    uint64_t release_at_ = 0;
};

} // namespace session

#endif
