/* The callback of benches/grammars/javascript.rs. */

#include <ctype.h>

static int ends_line(const uint8_t *at) {
    return *at == '\n' || *at == '\r' || (at[0] == 0xE2 && at[1] == 0x80 && (at[2] | 1) == 0xA9);
}

static int expects_operand(Match match) {
    static const char *const keywords[] = {"return", "typeof", "case", "else", "yield", "await"};
    const uint8_t *end = match.start;
    while (end > match.source && (end[-1] == ' ' || end[-1] == '\t')) end--;
    if (end == match.source) return 1;
    if (ends_line(end - 1) || (end - match.source > 2 && end[-3] == 0xE2 && ends_line(end - 3)))
        return *match.end != ' ';

    const uint8_t *word = end;
    while (word > match.source && (isalnum(word[-1]) || word[-1] > 127 || strchr("_$", word[-1])))
        word--;
    size_t length = end - word;
    if (length == 0) {
        int increments = end - match.source > 1 && end[-1] == '+' && end[-2] == '+';
        return !increments && !strchr(")]\"'`", end[-1]);
    }
    for (size_t i = 0; i < sizeof keywords / sizeof *keywords; i++)
        if (strlen(keywords[i]) == length && memcmp(keywords[i], word, length) == 0) return 1;
    return 0;
}

static Match division_or_regex(Match match) {
    if (!expects_operand(match)) return match;
    int in_class = 0;
    for (const uint8_t *at = match.start + 1; at < match.limit && !ends_line(at); at++) {
        if (*at == '\\') at += !ends_line(at + 1);
        else if (*at == '[') in_class = 1;
        else if (*at == ']') in_class = 0;
        else if (*at == '/' && !in_class) {
            do at++; while (isalpha(*at));
            match.end = at;
            match.kind = KIND_Regex;
            break;
        }
    }
    return match;
}
