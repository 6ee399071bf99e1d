/* Takes the card's frames to the window, through DOSBox's scaler if the user has chosen one. */
#ifndef DOSBOX_WINDOW_CARD_FRAMES_H
#define DOSBOX_WINDOW_CARD_FRAMES_H

namespace window {

void listen_for_frames();
/* Gives the window the card's last frame, if it does not have that yet. The costly work of a scaler
 * or a comparison is done only here, so a frame that is never drawn does not need it. */
void update_picture();
/* After smoothing is switched, shows the last frame in the new way. In a pause no other comes. */
void redraw_for_smoothing();

} // namespace window

#endif
