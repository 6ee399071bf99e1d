/* A .COM file: one segment, loaded at 100h, with the stack at its top. */
OUTPUT_FORMAT(binary)
SECTIONS {
    . = 0x100;
    .text : { *(.start) *(.text*) *(.rodata*) }
    .data : { *(.data*) }
    .bss (NOLOAD) : { zeroed_start = .; *(.bss*) *(COMMON) zeroed_end = .; }
    /DISCARD/ : { *(*) }
    ASSERT(. < 0xE000, "no room is left for the stack")
}
