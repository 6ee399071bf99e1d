/* Follows the beam: starts each frame, and draws each scan line when its time has come. */
#ifndef DOSBOX_CARD_VIDEO_H
#define DOSBOX_CARD_VIDEO_H

namespace card {

/* A real BIOS takes longer than a frame to set a mode, with the screen off. DOSBox's takes no time.
 * So the rest of this frame is blanked, and the next takes nothing over from it. */
void restart_video();
/* Before a port access: tells a capture where the beam is. */
void tell_beam();

} // namespace card

#endif
