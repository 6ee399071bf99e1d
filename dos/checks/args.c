/* ARGS [TEXT]: prints its command tail in brackets. */
#include "lib/dos.h"

uint8_t dos_main(const char *arguments) {
    dos_print("[");
    dos_print(arguments);
    dos_print("]\n");
    return 0;
}
