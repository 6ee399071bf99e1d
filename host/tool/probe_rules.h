/* The rules that CEGPROBE asks about, and where its log has each answer. */
#ifndef CEGTOOL_PROBE_RULES_H
#define CEGTOOL_PROBE_RULES_H

#include <stdbool.h>
#include <stdint.h>

enum { PROBE_PORT_RULES = 19, PROBE_SCREENS = 18 };

typedef struct {
    const char *text;
    const char *question; /* how the comment above its experiment begins */
    uint32_t reads; /* a bit for each `in` statement after that; the last stands for the rest */
    bool needs_ceg;
} probe_rule;

extern const probe_rule probe_port_rules[PROBE_PORT_RULES];
/* What it means if a screen looks like patch A. */
extern const char *const probe_screen_rules[PROBE_SCREENS];

#endif
