/* GAME: prints what the runtime says of keys that are down and does with the speaker, and whether
 * IRQ 4 reaches the handler that was there before. Left and W are to be pressed together. */
#include <cegdac/dos.h>
#include <cegdac/pc.h>
#include <stdio.h>

/* As the BIOS does for each byte from the keyboard. */
static void send(const char *codes) {
    for (; *codes; codes++) {
        pc_interrupt(0x15, (pc_registers){.ax = 0x4F00 | (uint8_t)*codes});
    }
}

static void try_keys(void) {
    while (!dos_key_down(DOS_KEY_LEFT)) {
    }
    dos_sleep(5);
    const bool together = dos_key_down('W');
    printf("together %d, other %d, ", together, dos_key_down('s'));
    printf("typed %d\n", dos_key() == DOS_KEY_LEFT);

    send("\x39\xB9");
    printf("tapped %d ", dos_key_down(' '));
    printf("%d, ", dos_key_down(' '));
    send("\x35");
    printf("held %d ", dos_key_down('/'));
    printf("%d ", dos_key_down('?'));
    send("\x35\xB5");
    printf("%d, ", dos_key_down('/'));
    send("\xE0\x2A");
    printf("false shift %d\n", dos_key_down(DOS_KEY_LEFT_SHIFT));
}

static int32_t speaker_after(uint32_t milliseconds) {
    dos_sleep(milliseconds);
    return pc_in(0x61) & 3;
}

static void try_tone(void) {
    dos_tone(440, 200);
    printf("tone %d ", speaker_after(0));
    printf("%d ", speaker_after(195));
    printf("%d, ", speaker_after(120));
    dos_tone(440, 9000);
    dos_tone(0, 0);
    printf("stopped %d\n", speaker_after(0));
}

/* COM1 interrupts as soon as it may, as it has nothing to send. The BIOS's handler ignores that. */
static void try_irq(void) {
    enum { PIC = 0x20, PIC_MASK = 0x21, IRQ_4 = 0x10, ENABLE = 0x3F9, MODEM = 0x3FC };
    const uint8_t mask = pc_in(PIC_MASK);
    pc_out(PIC_MASK, mask | IRQ_4);
    pc_out(MODEM, 0x08);
    pc_out(ENABLE, 0x02);
    pc_out(0x3F8, 0);
    dos_sleep(30);
    const bool asked = pc_in(PIC) & IRQ_4;
    pc_out(PIC_MASK, mask & (uint8_t)~IRQ_4);
    dos_sleep(30);
    printf("irq %d\n", asked && !(pc_in(PIC) & IRQ_4));
    pc_out(ENABLE, 0);
    pc_out(PIC_MASK, mask);
    pc_out(PIC, 0x64); /* the end of IRQ 4 */
}

int main(void) {
    try_keys();
    try_tone();
    try_irq();
}
