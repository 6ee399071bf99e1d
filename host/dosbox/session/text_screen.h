/* The window closes with the program, so its last words go to the terminal. */
#ifndef DOSBOX_SESSION_TEXT_SCREEN_H
#define DOSBOX_SESSION_TEXT_SCREEN_H

namespace session {

/* By the registers, on any machine. What DOSBox draws can lag behind. */
bool in_text_mode();
/* It does nothing in a graphics mode. */
void report_text_screen();

} // namespace session

#endif
