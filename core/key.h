/* The key that enters a CEG mode: "Enabling CEG" and Table XIV of the CEG sheet. */
#ifndef CEGDAC_KEY_H
#define CEGDAC_KEY_H

#include <cegdac/core.h>

enum { KEY_LENGTH = 12, KEY_ADDRESS = 222, KEY_EXIT_ENTRY = 223, KEY_PORT_BITS = 7 };

/* Each is called after an access has had its ordinary effect, and returns notices. */
uint32_t cegdac_key_after_write(cegdac_chip *chip, uint32_t rs, uint8_t value);
uint32_t cegdac_key_after_read(cegdac_chip *chip);

/* `mode` is 0 or in Table XV. */
void cegdac_set_mode(cegdac_chip *chip, uint8_t mode);

#endif
