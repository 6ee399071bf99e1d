/* What the x86 kernels share. */
#ifndef CEGDAC_AVX_H
#define CEGDAC_AVX_H

#include "kernel.h"

#if CEGDAC_X86_KERNELS

#include <immintrin.h>

/* GCC for Windows keeps wide vectors on a stack that it aligns to only 16 bytes, and moves them
 * with instructions that demand more (its bug 54412). So the assembler is taught to write the
 * unaligned form of each such move, which is as fast. */
#if (defined(_WIN32) || defined(__CYGWIN__)) && !defined(__clang__)
#define ASSEMBLE_AS(from, to) ".macro " from " operands:vararg\n" to " \\operands\n.endm\n"
__asm__(".ifndef .Lcegdac_unaligned\n.set .Lcegdac_unaligned, 1\n" /**/
        ASSEMBLE_AS("vmovaps", "vmovups")                          /**/
        ASSEMBLE_AS("vmovapd", "vmovupd")                          /**/
        ASSEMBLE_AS("vmovdqa", "vmovdqu")                          /**/
        ASSEMBLE_AS("vmovdqa32", "vmovdqu32")                      /**/
        ASSEMBLE_AS("vmovdqa64", "vmovdqu64") ".endif");
#endif

#endif

#endif
