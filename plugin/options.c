/* Nothing here depends on the host's locale. */
#include "options.h"

#include "error.h"

#include <stdio.h>
#include <string.h>

/* Either a switch between two words, or a quantity in thousandths of its unit. */
typedef struct {
    const char *key;
    uint32_t trait; /* that the model needs; 0 if it belongs to the board */
    uint32_t offset;
    const char *words[2]; /* for false and true */
    const char *unit;
    uint32_t highest;
} option;

#define AT(field) offsetof(cegdac_chip_config, field)

static const option table[] = {
    {"bits", CEGDAC_MODEL_PIN_BITS, AT(eight_bits), .words = {"6", "8"}},
    {"cegdis", CEGDAC_MODEL_PIN_CEGDIS, AT(cegdis), .words = {"0", "1"}},
    {"key", CEGDAC_MODEL_CEG, AT(lenient_key), .words = {"strict", "lenient"}},
    {"state", 0, AT(inverted_state), .words = {"ibm", "inverted"}},
    {"setup", CEGDAC_MODEL_PIN_SETUP, AT(setup_low), .words = {"1", "0"}},
    {"vref", CEGDAC_MODEL_PIN_VREF, AT(vref_millivolts), .unit = "volts", .highest = 5},
    {"rset", CEGDAC_MODEL_PIN_VREF, AT(rset_milliohms), .unit = "ohms", .highest = 100000},
    {"iref", CEGDAC_MODEL_PIN_IREF, AT(iref_microamps), .unit = "milliamps", .highest = 100},
};

enum { OPTION_COUNT = sizeof table / sizeof table[0], MILLI = 1000, LONGEST_QUOTE = 60 };

static const char separators[] = " ,\t\r\n";

typedef struct {
    const char *at;
    size_t length;
} span;

/* For "%.*s". */
#define QUOTE(text)                                                                                \
    (int32_t)((text).length < LONGEST_QUOTE ? (text).length : LONGEST_QUOTE), (text).at

static bool spells(span text, const char *word) {
    for (size_t i = 0; i < text.length; i++) {
        const char letter = text.at[i];
        if ((letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter) != word[i]) {
            return false;
        }
    }
    return word[text.length] == '\0';
}

static bool applies(const option *o, uint32_t model) {
    return (o->trait & ~cegdac_model_traits(model)) == 0;
}

static void append(char list[OPTIONS_TEXT_SIZE], const char *separator, const char *item) {
    const size_t used = strlen(list);
    (void)snprintf(list + used, OPTIONS_TEXT_SIZE - used, "%s%s", used > 0 ? separator : "", item);
}

static bool parse_model(span name, uint32_t *model, char *error, size_t error_size) {
    char known[OPTIONS_TEXT_SIZE] = "";
    for (*model = 0; cegdac_model_name(*model); ++*model) {
        if (name.length == 0 || spells(name, cegdac_model_name(*model))) {
            return true;
        }
        append(known, ", ", cegdac_model_name(*model));
    }
    return report_error(false, error, error_size, "there is no chip '%.*s'. The chips are %s.",
                        QUOTE(name), known);
}

/* Digits past the third decimal are dropped. */
static bool parse_thousandths(span text, uint32_t highest, uint32_t *value) {
    uint64_t total = 0;
    uint32_t scale = 0; /* of the next decimal, times ten; 0 before the point */
    for (size_t i = 0; i < text.length; i++) {
        const uint64_t digit = (uint64_t)(text.at[i] - '0');
        if (text.at[i] == '.' && scale == 0) {
            scale = MILLI;
        } else if (digit > 9 || total > (uint64_t)highest * MILLI) {
            return false;
        } else if (scale == 0) {
            total = total * 10 + digit * MILLI;
        } else if (scale > 1) {
            scale /= 10;
            total += digit * scale;
        }
    }
    *value = (uint32_t)total;
    return total > 0 && total <= (uint64_t)highest * MILLI;
}

static bool set_option(const option *o, span value, cegdac_chip_config *config, char *error,
                       size_t error_size) {
    void *field = (uint8_t *)config + o->offset;
    if (!o->unit) {
        *(bool *)field = spells(value, o->words[1]);
        return *(bool *)field || spells(value, o->words[0]) ||
               report_error(false, error, error_size, "the option %s must be %s or %s, not '%.*s'.",
                            o->key, o->words[0], o->words[1], QUOTE(value));
    }
    /* The data sheets print I_REF as negative, as it flows out of the pin. */
    const size_t sign = o->trait == CEGDAC_MODEL_PIN_IREF && value.length > 0 && *value.at == '-';
    return parse_thousandths((span){value.at + sign, value.length - sign}, o->highest, field) ||
           report_error(false, error, error_size,
                        "the option %s must be a number of %s from 0.001 to %u, not '%.*s'.",
                        o->key, o->unit, o->highest, QUOTE(value));
}

static bool parse_option(span text, cegdac_chip_config *config, char *error, size_t error_size) {
    const char *equals = memchr(text.at, '=', text.length);
    if (!equals) {
        return report_error(
            false, error, error_size,
            "the option '%.*s' has no value. Write it as key=value, with no spaces.", QUOTE(text));
    }
    const span key = {text.at, (size_t)(equals - text.at)};
    char known[OPTIONS_TEXT_SIZE] = "";
    for (const option *o = table; o < table + OPTION_COUNT; o++) {
        if (!applies(o, config->model)) {
            continue;
        }
        if (spells(key, o->key)) {
            return set_option(o, (span){equals + 1, text.length - key.length - 1}, config, error,
                              error_size);
        }
        append(known, ", ", o->key);
    }
    return report_error(false, error, error_size, "the %s has no option '%.*s'. It has: %s.",
                        cegdac_model_name(config->model), QUOTE(key), known);
}

bool options_parse(const char *chip, const char *options, cegdac_chip_config *config, char *error,
                   size_t error_size) {
    *config = (cegdac_chip_config){0};
    if (!parse_model((span){chip, chip ? strlen(chip) : 0}, &config->model, error, error_size)) {
        return false;
    }
    for (const char *at = options ? options : ""; *(at += strspn(at, separators));) {
        const span text = {at, strcspn(at, separators)};
        if (!parse_option(text, config, error, error_size)) {
            return false;
        }
        at += text.length;
    }
    if (config->iref_microamps != 0 && (config->vref_millivolts | config->rset_milliohms) != 0) {
        return report_error(false, error, error_size,
                            "a chip has one reference. Give either iref, or vref and rset.");
    }
    return true;
}

void options_format(const cegdac_chip_config *config, char text[OPTIONS_TEXT_SIZE]) {
    text[0] = '\0';
    for (const option *o = table; o < table + OPTION_COUNT; o++) {
        const void *field = (const uint8_t *)config + o->offset;
        const uint32_t quantity = o->unit ? *(const uint32_t *)field : 0;
        char item[OPTIONS_TEXT_SIZE / 4];
        if (!o->unit && applies(o, config->model)) {
            (void)snprintf(item, sizeof item, "%s=%s", o->key, o->words[*(const bool *)field]);
            append(text, " ", item);
        } else if (quantity != 0) {
            (void)snprintf(item, sizeof item, "%s=%u.%03u", o->key, quantity / MILLI,
                           quantity % MILLI);
            append(text, " ", item);
        }
    }
}
