"""Prints the tokens of the standard library, in the form that reference.rs reads.

Arguments: a pattern for the files, and the name of a way to rewrite them first.
"""

import io
import itertools
import json
import pathlib
import sys
import sysconfig
import tokenize


def with_tabs(source):
    """Only every other line gets them, so that the blocks depend on a tab's width."""
    lines = source.split("\n")
    for number in range(0, len(lines), 2):
        tabs = (len(lines[number]) - len(lines[number].lstrip(" "))) // 8
        lines[number] = "\t" * tabs + lines[number][8 * tabs :]
    return "\n".join(lines)


REWRITES = {
    "unchanged": lambda source: source,
    "CRLF": lambda source: source.replace("\r\n", "\n").replace("\n", "\r\n"),
    "tabs": with_tabs,
    "no last newline": lambda source: source.rstrip("\r\n"),
}


def read(path):
    data = path.read_bytes()
    encoding, _ = tokenize.detect_encoding(io.BytesIO(data).readline)
    return data.decode(encoding)


def tokens(source):
    # The last tokens are placed on a line past the end.
    lines = io.StringIO(source, newline="\n").readlines() + [""]
    starts = [0, *itertools.accumulate(len(line.encode()) for line in lines)]

    def offset(row, column):
        return starts[row - 1] + len(lines[row - 1][:column].encode())

    for kind, text, start, end, _ in tokenize.generate_tokens(iter(lines).__next__):
        # NL is a line break that ends no statement, which lexgen drops. And before a character
        # that is no token, tokenize also makes an error of each blank.
        if kind == tokenize.NL or (kind == tokenize.ERRORTOKEN and text == " "):
            continue
        # An INDENT covers the blanks, and lexgen's is the empty span after them.
        start = end if kind == tokenize.INDENT else start
        yield f"{tokenize.tok_name[kind]} {offset(*start)} {offset(*end)}"


def main(pattern, rewrite):
    if sys.version_info[:2] != (3, 11):
        sys.exit("the example has the tokens of Python 3.11: set PYTHON to that interpreter")
    library = pathlib.Path(sysconfig.get_path("stdlib"))
    for path in sorted(library.glob(pattern)):
        name = path.relative_to(library).as_posix()
        # What has been installed there is no part of the standard library.
        if name.startswith("site-packages/"):
            continue
        try:
            source = REWRITES[rewrite](read(path))
            header, line = {"source": source}, " ".join(tokens(source))
        except (SyntaxError, UnicodeError, tokenize.TokenError) as error:
            header, line = {"refused": str(error)}, ""
        print(json.dumps({"name": name, **header}), line, sep="\n")


main(*sys.argv[1:])
