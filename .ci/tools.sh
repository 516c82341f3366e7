# shellcheck shell=bash
# Sourced by the scripts that need more than Rust. They say what they need with:
#
#   need_packages NAME..                  Debian packages
#   need_commands NAME..                  programs on PATH, from any source
#   need_command NAME --package PACKAGE   the same, for a program whose Debian package has another name
#
# What is missing is installed in CI, or if the script is given `--install`. If it is still
# missing, the script fails in CI, and elsewhere ends with the status SKIPPED.

SKIPPED=77
check_name=$(basename "$0")

for argument; do
    shift
    if [ "$argument" = --install ]; then export LEXGEN_INSTALL=1; else set -- "$@" "$argument"; fi
done

in_ci() {
    case ${CI:-} in "" | 0 | [Ff]alse | FALSE) return 1 ;; esac
}

may_install() {
    in_ci || [ "${LEXGEN_INSTALL:-}" = 1 ]
}

# skip REASON: ends the script. `.ci/run` collects the reasons in the file LEXGEN_SKIPS.
skip() {
    if in_ci; then
        echo "$check_name: failed, since CI skips nothing: $*" >&2
        exit 1
    fi
    echo "$check_name: skipped: $*" >&2
    echo "$check_name: $*" >>"${LEXGEN_SKIPS:-/dev/null}"
    exit $SKIPPED
}

is_debian() {
    grep -qsx 'ID=debian' /etc/os-release && command -v apt-get >/dev/null
}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# install_or_skip NEED PACKAGE..: returns only if it has installed the packages. NEED is for the message.
install_or_skip() {
    local need="it needs $1" package
    shift
    is_debian || skip "$need. This is not Debian: get that by other means, or use --install in a container of Debian 12"
    may_install || skip "$need. To have apt-get install that, run again with --install"
    [ "$(id -u)" = 0 ] || command -v sudo >/dev/null || skip "$need. Without sudo, only root can install $*"

    echo "$check_name: installing $*"
    for package; do
        if [[ $package == *:* ]]; then
            as_root dpkg --add-architecture "${package#*:}" || skip "$need, and dpkg could not add ${package#*:}"
        fi
    done
    as_root apt-get update -qq || skip "$need, and apt-get could not update its lists"
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" ||
        skip "$need, and apt-get could not install $*"
}

need_packages() {
    local package missing=()
    for package; do
        # `dpkg -s` would also accept a removed package whose configuration is left.
        [[ $(dpkg-query -W -f '${db:Status-Status} ' "$package" 2>/dev/null) =~ (^| )installed ]] || missing+=("$package")
    done
    [ ${#missing[@]} = 0 ] || install_or_skip "Debian's ${missing[*]}" "${missing[@]}"
}

need_command() {
    command -v "$1" >/dev/null || install_or_skip "$1 on PATH" "${3:-$1}"
    command -v "$1" >/dev/null || skip "it needs $1 on PATH, and the package ${3:-$1} did not put it there"
}

need_commands() {
    local name missing=() packages=()
    for name; do
        command -v "$name" >/dev/null && continue
        missing+=("$name")
        if [ "$name" = node ]; then packages+=(nodejs); else packages+=("$name"); fi
    done
    [ ${#missing[@]} = 0 ] || install_or_skip "${missing[*]} on PATH" "${packages[@]}"
    for name; do
        command -v "$name" >/dev/null || skip "it needs $name on PATH, and its package did not put it there"
    done
}
