/* The commands that work the chip: captures, and the split picture. */
#ifndef DOSBOX_WINDOW_CHIP_KEYS_H
#define DOSBOX_WINDOW_CHIP_KEYS_H

class Section;

namespace window {

/* Once the chip is there. */
void add_chip_keys(Section *section);

} // namespace window

#endif
