/* What re2c's and flex's scanners share. The consumers repeat those of src/harness.rs, so that
   the C compiler can inline the scanner into them; the benchmark checks that the results agree. */

#define _GNU_SOURCE
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#define INLINE static inline __attribute__((always_inline))

enum { END = -1, ERROR = 1023, MODE_DEPTH = 1024 };

typedef struct {
    uint8_t *saved;
    size_t depth;
    int current;
} Modes;

INLINE void push_mode(Modes *modes, int mode) {
    if (modes->depth < MODE_DEPTH) modes->saved[modes->depth++] = modes->current;
    modes->current = mode;
}

INLINE void pop_mode(Modes *modes) {
    if (modes->depth > 0) modes->current = modes->saved[--modes->depth];
}

/* A callback takes a match and returns it, longer or of another kind. */
typedef struct {
    const uint8_t *source, *start, *end, *limit;
    int kind;
} Match;

typedef struct {
    int kind;
    uint64_t start, end;
} Item;

/* The template defines OPEN, SCANNER, CLOSE and next_item before it uses these. */
#define EACH_TOKEN(next_item, body)                        \
    OPEN(text, length);                                    \
    for (Item item; (item = next_item).kind != END;) {     \
        int kind = item.kind;                              \
        uint64_t start = item.start, end = item.end;       \
        body                                               \
    }                                                      \
    CLOSE;

#define BRANCH(next_item)                              \
    uint64_t a = 0, b = 0, c = 0;                      \
    EACH_TOKEN(next_item, switch ((unsigned)kind % 8) { \
        case 0: a += end - start; break;               \
        case 1: b ^= start; break;                     \
        case 2: c = c * 31 + kind; break;              \
        case 3: a ^= end; break;                       \
        case 4: b += kind; break;                      \
        case 5: c += end - start; break;               \
        case 6: a = a * 5 + 1; break;                  \
        default: b = b * 3 + end; break;               \
    })                                                 \
    return a ^ b ^ c;

#define CONSUMERS(prefix)                                                        \
    uint64_t prefix##_sum(uint8_t *text, size_t length) {                        \
        uint64_t sum = 0;                                                        \
        EACH_TOKEN(next_item(SCANNER), sum += kind + (end - start);)             \
        return sum;                                                              \
    }                                                                            \
    uint64_t prefix##_branch(uint8_t *text, size_t length) {                     \
        BRANCH(next_item(SCANNER))                                               \
    }                                                                            \
    /* A token a call. The scanner is inlined here, which is the best case. */   \
    static __attribute__((noinline)) Item advance(Scanner *s) {                  \
        return next_item(s);                                                     \
    }                                                                            \
    uint64_t prefix##_parser(uint8_t *text, size_t length) {                     \
        BRANCH(advance(SCANNER))                                                 \
    }                                                                            \
    void prefix##_list(uint8_t *text, size_t length, void *list,                 \
                       void (*add)(void *, uint32_t, size_t, size_t)) {          \
        EACH_TOKEN(advance(SCANNER), add(list, kind, start, end);)               \
    }
