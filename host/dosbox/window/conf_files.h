/* Which dosbox.conf is read, and the options of DOSBox's command line that manage those files. */
#ifndef DOSBOX_WINDOW_CONF_FILES_H
#define DOSBOX_WINDOW_CONF_FILES_H

namespace window {

/* Such as -printconf. True if there was one, and so DOSBox is not to start. */
bool do_errand();
void read_configuration();

} // namespace window

#endif
