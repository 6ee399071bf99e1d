/* These follow dos/probe/. Stored logs have its comments, so a question never changes. */
#include "tool/probe_rules.h"

#define ALL UINT32_MAX
#define EXIT "Eight bits in a CEG mode."
#define REACH "Does a palette load reach the RAM"

const probe_rule probe_port_rules[PROBE_PORT_RULES] = {
    {"A write to 3C7h fetches the entry and steps the address", "Does a read address", ALL, false},
    {"A read in write mode begins with the entry before", "A read in write mode.", ALL, false},
    {"A write in read mode goes to the entry after", "A write in read mode.", ALL, false},
    {"No register hides behind the mask", "Is there a hidden register", ALL, false},
    {"In a CEG mode, 3C6h reads with bit 7 clear", "The key, and where", 1 << 0, true},
    {"A key through 3C8h is ignored", "The key through the write address.", ALL, true},
    {"A read of the mask spoils a key", "Does a read of the mask", ALL, true},
    {"A write of the mask spoils a key", "Does a write of the mask?", ALL, true},
    {"A read of the address spoils a key", "Does a read of the address?", ALL, true},
    {"An unlisted mode byte gives compatibility mode", "Every mode byte", ALL, true},
    {"The mask survives the exit", EXIT, 1 << 2, true},
    {"The exit's bytes are stored as in compatibility mode", EXIT, 1 << 3, true},
    {"A load changes the RAM that the port reads", REACH, 1 << 1, true},
    {"A load leaves the port's address alone", REACH, 1 << 0, true},
    {"A load leaves an unfinished triplet alone", "A load in the middle", ALL, true},
    {"The mask applies to a load's colour", "Does the mask apply", ALL, true},
    {"A load is decoded even after a colour and a mix", "Is a load decoded after", ALL, true},
    {"A load that runs off the line takes border words", "Does a load that runs off", ALL, true},
    {"A load of entry 223 keeps the mode", "A load of entry 223", 1 << 0, true},
};

const char *const probe_screen_rules[PROBE_SCREENS] = {
    "Advanced-8: register A holds the new colour",
    "Advanced-8, rule 3: the colour before a run of mixes shows as the old one",
    "Advanced-8, rules 2 and 5: a thin line's mix looks ahead",
    "Advanced-8, rule 6: the mix between two thin lines is reversed",
    "Advanced-8, rule 4: B stays for the next thin line",
    "Advanced-4: register A holds the new colour",
    "Advanced-4, rule 3: the colour before a run of mixes shows as the old one",
    "Advanced-4, rules 2 and 5: a thin line's mix looks ahead",
    "Advanced-4, rule 6: the mix between two thin lines is reversed",
    "Advanced-4, rule 4: B stays for the next thin line",
    "A load repeats a mix, and not the last colour",
    "A load takes effect for the very next word",
    "Replication samples the second of two clocks",
    "The border reaches the registers",
    "Basic-8 loads its register before it shows the pixel",
    "The repeats of a load count as pixels for the rules",
    "The registers last through blanking",
    "A mix is rounded down",
};
