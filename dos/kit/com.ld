/* A .COM file is loaded at 100h of one segment, and holds the program's code, the drawing library's
 * code, and then the data. entry.S gives each a segment of its own. The data's goes on past the
 * file's end with the zeroed variables and the stack. gates.S explains the library's addresses.
 * cegcc defines runtime_stack_size. */
ENTRY(runtime_entry)
MEMORY {
    code : ORIGIN = 0, LENGTH = 0xFFF0
    library : ORIGIN = 0x10000, LENGTH = 0xFFF0
    data : ORIGIN = 0, LENGTH = 0xFFE0
}
SECTIONS {
    /* GNU ld lets the two segments share addresses only if a section of each starts at the same. */
    .psp (NOLOAD) : { . += 0x100; } >code
    .text : {
        KEEP(*(.start))
        *(.text .text.*)
        . = ALIGN(16);
        runtime_code_end = .;
    } >code
    .library : AT(runtime_code_end) {
        *(.far.text .far.text.*)
        . = ALIGN(16);
    } >library
    runtime_library_paragraph = ABSOLUTE(runtime_code_end) / 16;
    runtime_data_paragraph = runtime_library_paragraph + SIZEOF(.library) / 16;
    .data : AT(runtime_code_end + SIZEOF(.library)) {
        QUAD(0) QUAD(0) /* so that nothing is at the null pointer */
        *(.rodata .rodata.* .far.rodata*)
        *(.data .data.* .far.data*)
    } >data
    .bss (NOLOAD) : {
        runtime_zeroed_start = .;
        *(.bss .bss.*)
        *(COMMON)
        . = ALIGN(4);
        runtime_zeroed_end = .;
        . += runtime_stack_size;
    } >data
    .init_array : { KEEP(*(.init_array* .ctors*)) } >data
    /DISCARD/ : { *(.note*) *(.eh_frame*) *(.comment) }
}
ASSERT(SIZEOF(.init_array) == 0, "the DOS runtime runs no constructors: call them from main")
