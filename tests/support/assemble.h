/* DOS programs that a test assembles for itself. */
#ifndef TESTS_SUPPORT_ASSEMBLE_H
#define TESTS_SUPPORT_ASSEMBLE_H

#include "commands.h"

#define CASES SOURCE_ROOT "/testdata/dos/cases/"
#define CHECKS SOURCE_ROOT "/testdata/dos/checks/"

enum { MOST_WORDS = 32 };

/* Adds the words of `text` to a list that ends with NULL. */
static inline void add_words(const char *list[MOST_WORDS], const char *text) {
    size_t count = 0;
    while (list[count]) {
        count++;
    }
    char *rest = NULL;
    for (char *word = strtok_r(TEXT("%s", text), " ", &rest); word;
         word = strtok_r(NULL, " ", &rest)) {
        ck_assert_uint_lt(count, MOST_WORDS - 2);
        list[count++] = word;
    }
}

/* `options` are for nasm, with spaces between them. */
static inline const char *assemble(const char *source, const char *options) {
    const char *program = test_path("CASE.COM");
    const char *command[MOST_WORDS] = {"nasm", "-I", (CASES), "-o", program, source};
    add_words(command, options);
    test_assert_ended(test_run(command), 0, "");
    return program;
}

#endif
