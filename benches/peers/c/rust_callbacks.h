/* The callbacks of benches/grammars/rust.rs. */

static Match unclosed(Match match) {
    match.end = match.limit;
    match.kind = ERROR;
    return match;
}

static Match rest_of_raw_string(Match match) {
    const uint8_t *hashes = memchr(match.start, '#', match.end - match.start);
    size_t count = match.end - 1 - hashes;
    for (const uint8_t *at = match.end; (at = memchr(at, '"', match.limit - at));) {
        at++;
        if ((size_t)(match.limit - at) >= count && memcmp(at, hashes, count) == 0) {
            match.end = at + count;
            return match;
        }
    }
    return unclosed(match);
}

static Match rest_of_block_comment(Match match) {
    for (size_t depth = 1; depth > 0;) {
        if (match.end == match.limit) return unclosed(match);
        int opens = match.end[0] == '/' && match.end[1] == '*';
        int closes = match.end[0] == '*' && match.end[1] == '/';
        depth += opens - closes;
        match.end += 1 + opens + closes;
    }
    return match;
}
