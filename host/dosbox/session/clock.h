/* The time that the emulated PC keeps, and how fast it passes. */
#ifndef DOSBOX_SESSION_CLOCK_H
#define DOSBOX_SESSION_CLOCK_H

namespace session {

/* To the date of the order, if it has one. From then on they follow emulated time alone. */
void set_clocks();
/* With nobody watching there is no need to keep pace with the host's clock. */
void run_unpaced();

} // namespace session

#endif
