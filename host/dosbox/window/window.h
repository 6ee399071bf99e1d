/* What the user sees of the card, and the keys that work it. */
#ifndef DOSBOX_WINDOW_WINDOW_H
#define DOSBOX_WINDOW_WINDOW_H

class Section;

namespace window {

void listen();
/* Once the chip is there. */
void start_up(Section *section);

} // namespace window

#endif
