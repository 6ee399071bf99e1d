/* Decimal numbers, read without floating point. */
#include <cegdac/dos.h>

static inline uint32_t digit_at(const char *at) {
    return (uint32_t)(uint8_t)*at - '0';
}

/* Adds an exponent such as e-3 to `power`, if there is one. Returns where it ends. */
static const char *read_exponent(const char *at, int32_t *power) {
    if ((*at | 0x20) != 'e') {
        return at;
    }
    const char *digits = at + 1 + (at[1] == '-' || at[1] == '+');
    if (digit_at(digits) > 9) {
        return at;
    }
    int32_t exponent = 0;
    for (; digit_at(digits) <= 9; digits++) {
        exponent = exponent < 100000 ? exponent * 10 + (int32_t)digit_at(digits) : exponent;
    }
    *power += at[1] == '-' ? -exponent : exponent;
    return digits;
}

/* `value` times ten to that power, rounded; or some number above UINT32_MAX. */
static uint64_t scaled(uint64_t value, int32_t power) {
    static const uint32_t tens[] = {1,      10,      100,      1000,      10000,
                                    100000, 1000000, 10000000, 100000000, 1000000000};
    for (; power > 0 && value != 0 && value <= UINT32_MAX; power--) {
        value *= 10;
    }
    for (; power < -9 && value != 0; power += 9) {
        value /= tens[9];
    }
    return power < 0 && value != 0 ? (value + tens[-power] / 2) / tens[-power] : value;
}

int32_t dos_decimal(const char *text, char **end, int32_t unit) {
    const char *at = text;
    while (*at == ' ' || (*at >= '\t' && *at <= '\r')) {
        at++;
    }
    const bool negative = (*at == '-') != (unit < 0);
    at += *at == '-' || *at == '+';
    const bool any = digit_at(at) <= 9 || (*at == '.' && digit_at(at + 1) <= 9);

    /* The number is digits x 10 ^ power. */
    uint32_t digits = 0;
    int32_t power = 0;
    for (bool fraction = false; any; at++) {
        if (digit_at(at) <= 9) {
            const bool room = digits < UINT32_MAX / 10;
            digits = room ? digits * 10 + digit_at(at) : digits;
            power += !room - fraction;
        } else if (*at == '.' && !fraction) {
            fraction = true;
        } else {
            break;
        }
    }
    at = any ? read_exponent(at, &power) : text;
    if (end) {
        *end = (char *)at;
    }
    const uint32_t limit = (uint32_t)INT32_MAX + negative;
    const uint64_t size =
        scaled((uint64_t)digits * (unit < 0 ? 0 - (uint32_t)unit : (uint32_t)unit), power);
    const uint32_t held = size < limit ? (uint32_t)size : limit;
    return (int32_t)(negative ? 0 - held : held);
}
