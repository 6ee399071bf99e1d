/* The PC's game port, with the sticks that `joysticktype=` plugs into it. */
#ifndef DOSBOX_MAPPER_GAME_PORT_H
#define DOSBOX_MAPPER_GAME_PORT_H

namespace mapper {

void define_game_port();
/* Some fifty times a second, which is also the beat of autofire. */
void update_game_port();

} // namespace mapper

#endif
