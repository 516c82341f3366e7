/* The scanner works in place, on a text that ends in two NULs. */

%top{
@HARNESS@
}
%option prefix="@PREFIX@_" noyywrap nounput noinput never-interactive batch
%{
@CALLBACKS@

static const uint8_t *source, *limit;
static uint8_t saved[MODE_DEPTH];
static Modes modes;

#define YY_DECL static int next(void)
#define yyterminate() return END
#define PUSH(mode) push_mode(&modes, mode); BEGIN(modes.current)
#define POP() pop_mode(&modes); BEGIN(modes.current)
/* flex has put a NUL after the match, which the callback must not see. */
#define CALL(callback, matched)                                                  \
    const uint8_t *start = (uint8_t *)yytext;                                    \
    yytext[yyleng] = yy_hold_char;                                               \
    Match match = callback((Match){source, start, start + yyleng, limit, matched}); \
    yyless(match.end - start);                                                   \
    return match.kind
%}
@RULES@
<*>.|\n { return ERROR; }
%%

/* All of its state is global. */
typedef void Scanner;

INLINE Item next_item(Scanner *s) {
    int kind = next();
    size_t start = (uint8_t *)yytext - source;
    return (Item){kind, start, start + yyleng};
}

#define OPEN(text, length)                                             \
    YY_BUFFER_STATE buffer = yy_scan_buffer((char *)text, length + 2); \
    source = text, limit = text + length, modes = (Modes){saved, 0, 0}; \
    BEGIN(INITIAL)
#define SCANNER NULL
#define CLOSE yy_delete_buffer(buffer)

CONSUMERS(@PREFIX@)
