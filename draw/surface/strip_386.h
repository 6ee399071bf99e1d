/* The two loops of strip.c again, for a 386 and a bare surface, where a stroke takes nearly all of
 * its time. They write the same words in half of the instructions that the compiler needs.
 *
 * EBX is the strip, EDX its profile's end, ESI the distance across, and FS the window's segment.
 */
#ifndef DRAW_SURFACE_STRIP_386_H
#define DRAW_SURFACE_STRIP_386_H

#include "strip.h"

/* clang-format off */
#define FIELD(name) "%c[" #name "](%%ebx)"
#define OFFSET(name) [name] "i"(offsetof(strip, name))

/* AL becomes the profile's word for the distance in EAX. */
#define LOOK_UP \
    "   sarl    %[to_index], %%eax\n" \
    "   movb    (%%edx,%%eax), %%al\n"

/* join_ink() of AL, for a word that is less than the pixel's. Goes on at `store` or `next`. */
#define JOIN_WEAKER(pixel, store, next) \
    "   movb    " pixel ", %%ah\n" \
    "   andb    $0xE0, %%ah\n" \
    "   cmpb    %%ah, %%al\n" \
    "   jae     " store "\n" \
    "   testb   %%al, %%al\n" \
    "   jns     " next "\n" \
    "   andb    $0x1F, %%al\n" \
    "   orb     %%ah, %%al\n" \
    "   jmp     " store "\n"

/* Draws p->rows, from the span at `start`. Returns where the span of the next row begins. */
static INNER_LOOP word_pointer body_rows_386(strip *p, word_pointer start) {
    __asm__ volatile(
        "   pushl   %%ebp\n"
        "   movl    " FIELD(across) ", %%ebp\n"       /* of the span's first pixel */
        "1: movl    %%edi, %%ecx\n"                   /* a row; ECX is the pixel */
        "   movl    %%ebp, %%esi\n"
        "2: movl    %%esi, %%eax\n"                   /* a pixel */
            LOOK_UP
        "   cmpb    %%fs:(%%ecx), %%al\n"
        "   jb      6f\n"
        "3: movb    %%al, %%fs:(%%ecx)\n"
        "4: incl    %%ecx\n"
        "   addl    " FIELD(across_x) ", %%esi\n"
        "   js      2b\n"
        "   addl    " FIELD(stride) ", %%edi\n"       /* next_row() */
        "   addl    " FIELD(across_step) ", %%ebp\n"
        "   cmpl    " FIELD(second) ", %%ebp\n"
        "   jl      5f\n"
        "   subl    " FIELD(across_x) ", %%ebp\n"
        "   decl    %%edi\n"
        "5: decl    " FIELD(rows) "\n"
        "   jnz     1b\n"
        "   jmp     7f\n"
        "6:\n"
            JOIN_WEAKER("%%fs:(%%ecx)", "3b", "4b")
        "7: movl    %%ebp, " FIELD(across) "\n"
        "   popl    %%ebp\n"
        : "+D"(start)
        : "b"(p), "d"(p->profile_end), [to_index] "i"(TO_INDEX), OFFSET(across), OFFSET(across_x),
          OFFSET(across_step), OFFSET(second), OFFSET(stride), OFFSET(rows)
        : "eax", "ecx", "esi", "cc", "memory");
    return start;
}

/* Draws p->rows, and moves the strip on, except for p->row. `row` is that pixel in the window.
 * A pixel is at EDI + ECX, where ECX counts up to 0 at p->right. EBP is the distance along. */
static INNER_LOOP void end_rows_386(strip *p, word_pointer row,
                                    uint8_t (*near_flat_end)(const strip *, int32_t, int32_t)) {
    row += p->right;
    __asm__ volatile(
        "   pushl   %%ebp\n"
        "   movl    " FIELD(x) ", %%ecx\n"
        "   movl    " FIELD(across) ", %%esi\n"
        "1: cmpl    " FIELD(left) ", %%ecx\n"         /* a row */
        "   jl      20f\n"
        "2: testl   %%esi, %%esi\n"
        "   jns     7f\n"
        "   movl    %%ecx, %%ebp\n"
        "   imull   " FIELD(along) ", %%ebp\n"
        "   addl    " FIELD(row_along) ", %%ebp\n"
        "   subl    " FIELD(right) ", %%ecx\n"
        "   jge     7f\n"
        "3: cmpl    " FIELD(plain_length) ", %%ebp\n" /* a pixel */
        "   jae     10f\n"
        "   movl    %%esi, %%eax\n"
        "40:\n"
            LOOK_UP
        "4: cmpb    %%fs:(%%edi,%%ecx), %%al\n"
        "   jb      22f\n"
        "5: movb    %%al, %%fs:(%%edi,%%ecx)\n"
        "6: addl    " FIELD(along) ", %%ebp\n"
        "   incl    %%ecx\n"
        "   jz      7f\n"
        "   addl    " FIELD(across_x) ", %%esi\n"
        "   js      3b\n"
        "7: addl    " FIELD(pitch) ", %%edi\n"        /* next_row() */
        "   movl    4+" FIELD(along) ", %%eax\n"
        "   addl    %%eax, " FIELD(row_along) "\n"
        "   movl    " FIELD(x) ", %%ecx\n"
        "   addl    " FIELD(x_step) ", %%ecx\n"
        "   movl    " FIELD(across) ", %%esi\n"
        "   addl    " FIELD(across_step) ", %%esi\n"
        "   cmpl    " FIELD(second) ", %%esi\n"
        "   jl      8f\n"
        "   subl    " FIELD(across_x) ", %%esi\n"
        "   decl    %%ecx\n"
        "8: movl    %%ecx, " FIELD(x) "\n"
        "   movl    %%esi, " FIELD(across) "\n"
        "   decl    " FIELD(rows) "\n"
        "   jnz     1b\n"
        "   jmp     30f\n"

        "10:movl    %%ebp, %%eax\n"                   /* word_near_end(); EAX is `beyond` */
        "   negl    %%eax\n"
        "   jle     11f\n"
        "   cmpl    %[round], " FIELD(ends) "\n"
        "   jb      6b\n"
        "   je      12f\n"
        "   jmp     21f\n"
        "11:cmpl    %[round], 4+" FIELD(ends) "\n"
        "   jb      6b\n"
        "   ja      21f\n"
        "   movl    %%ebp, %%eax\n"
        "   subl    " FIELD(plain_length) ", %%eax\n"
        "12:movl    " FIELD(half) ", %%edx\n"         /* EDX is `aside` */
        "   addl    %%esi, %%edx\n"
        "   jns     13f\n"
        "   negl    %%edx\n"
        "13:cmpl    %%edx, %%eax\n"
        "   jge     14f\n"
        "   xchgl   %%edx, %%eax\n"
        "14:shll    $2, %%edx\n"
        "   subl    %%eax, %%edx\n"
        "   js      15f\n"
        "   sarl    $3, %%edx\n"
        "   addl    %%edx, %%eax\n"
        "15:movl    " FIELD(profile_end) ", %%edx\n"
        "   subl    " FIELD(half) ", %%eax\n"
        "   js      40b\n"
        "   jmp     6b\n"

        "20:negl    %%ecx\n"                          /* the span begins at p->left */
        "   addl    " FIELD(left) ", %%ecx\n"
        "   imull   " FIELD(across_x) ", %%ecx\n"
        "   addl    %%ecx, %%esi\n"
        "   movl    " FIELD(left) ", %%ecx\n"
        "   jmp     2b\n"

        "21:pushl   %%ecx\n"                          /* a flat end */
        "   movl    %%ebx, %%eax\n"
        "   movl    %%esi, %%edx\n"
        "   movl    %%ebp, %%ecx\n"
        "   calll   %c[flat]\n"
        "   popl    %%ecx\n"
        "   movl    " FIELD(profile_end) ", %%edx\n"
        "   jmp     4b\n"

        "22:\n"
            JOIN_WEAKER("%%fs:(%%edi,%%ecx)", "5b", "6b")
        "30:popl    %%ebp\n"
        : "+D"(row)
        : "b"(p), "d"(p->profile_end), [to_index] "i"(TO_INDEX), [round] "i"(CAP_ROUND),
          [flat] "i"(near_flat_end), OFFSET(profile_end), OFFSET(half), OFFSET(across_x),
          OFFSET(along), OFFSET(ends), OFFSET(plain_length), OFFSET(left), OFFSET(right),
          OFFSET(x_step), OFFSET(across_step), OFFSET(second), OFFSET(pitch), OFFSET(row_along),
          OFFSET(x), OFFSET(across), OFFSET(rows)
        : "eax", "ecx", "esi", "cc", "memory");
}
/* clang-format on */

_Static_assert(CAP_JOINT < CAP_ROUND && CAP_ROUND < CAP_FLAT && sizeof(cap) == 4,
               "end_rows_386() tells the caps apart by one comparison");

#endif
