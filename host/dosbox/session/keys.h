/* Presses the keys of the order. */
#ifndef DOSBOX_SESSION_KEYS_H
#define DOSBOX_SESSION_KEYS_H

#include <cstddef>
#include <cstdint>

namespace session {

class Typist {
  public:
    /* Once for each frame, in order. */
    void reach(uint64_t frame);
    bool done() const;

  private:
    size_t next_ = 0;
    bool holding_ = false; /* the press before `next_` */
    uint64_t release_at_ = 0;
};

} // namespace session

#endif
