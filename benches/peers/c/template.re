/* re2c's fastest form: the first NUL ends the text, so there are no checks of bounds. */

@HARNESS@
@CALLBACKS@

typedef struct {
    const uint8_t *source, *start, *end, *limit;
    Modes modes;
} Scanner;

#define PUSH(mode) push_mode(&s->modes, mode)
#define POP() pop_mode(&s->modes)
#define CALL(callback, matched)                                                  \
    Match match = callback((Match){s->source, s->start, s->end, s->limit, matched}); \
    s->end = match.end;                                                          \
    return match.kind

INLINE int next(Scanner *s) {
    const uint8_t *marker, *context;
/*!re2c
    re2c:define:YYCTYPE = uint8_t;
    re2c:define:YYCURSOR = "s->end";
    re2c:define:YYMARKER = marker;
    re2c:define:YYCTXMARKER = context;
    re2c:yyfill:enable = 0;
*/
@RULES@
}

INLINE Item next_item(Scanner *s) {
    int kind = next(s);
    return (Item){kind, s->start - s->source, s->end - s->source};
}

#define OPEN(text, length)    \
    uint8_t saved[MODE_DEPTH]; \
    Scanner scanner = {text, text, text, text + length, {saved, 0, 0}}
#define SCANNER &scanner
#define CLOSE

CONSUMERS(@PREFIX@)
