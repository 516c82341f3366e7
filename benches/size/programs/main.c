#include <stdint.h>
#include <stdio.h>

#ifdef WITHOUT_LEXER
#define lexer_sum(text, length) length
#else
uint64_t lexer_sum(uint8_t *text, size_t length);
#endif

/* The scanners want zeros after their input. */
enum { CAPACITY = 1 << 24, PADDING = 64 };
static uint8_t text[CAPACITY + PADDING];

int main(void) {
    size_t length = fread(text, 1, CAPACITY, stdin);
    printf("%llu\n", (unsigned long long)lexer_sum(text, length));
}
