# shellcheck shell=bash
# shellcheck disable=SC2034  # the lists are for the scripts that source this one
# The Debian and Ubuntu packages that Sapwood needs, and how the other scripts get them.

run_packages=(g++ make cmake pkg-config libglfw3-dev libglm-dev libimgui-dev python3-glad libgl-dev libegl-dev
    libegl-mesa0 libglx-mesa0 libgl1-mesa-dri libstb-dev libdeflate-dev libcli11-dev libtomlplusplus-dev libfmt-dev
    zlib1g-dev libwebp-dev libtinygltf-dev fonts-inter fonts-font-awesome)
test_packages=(libgtest-dev libgmock-dev librapidcheck-dev xvfb xdotool openbox imagemagick
    pngcheck gifsicle webp ffmpeg librsvg2-bin assimp-utils locales time)
bench_packages=(libbenchmark-dev libcairo2-dev ffmpeg time git xvfb xauth libcgif-dev) # the last is for the release
check_packages=(clang clang-format clang-tidy libclang-rt-dev shellcheck)

install_missing() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian or Ubuntu. Make sure that you have the equivalents of: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f='${Status}' "$package" 2>/dev/null) == *"ok installed"* ]] || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    echo "Installing the missing packages: ${missing[*]}" >&2
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq >&2 || echo "Could not refresh the package lists; trying the old ones." >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# build FOLDER TARGET [CMAKE OPTION...]
build() {
    local project
    project=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
    cmake -S "$project" -B "$1" --log-level=WARNING "${@:3}" >&2
    cmake --build "$1" --target "$2" --parallel "$(nproc)" >&2
}

# build_sanitized address|thread TARGET builds in build-address or build-thread, and sets the sanitizers' options.
build_sanitized() {
    local project
    project=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
    CC=clang CXX=clang++ build "$project/build-$1" "$2" -DSAPWOOD_TESTS=ON -DSAPWOOD_WERROR=ON \
        -DSAPWOOD_SANITIZE="${1/address/address,undefined}" -DCMAKE_BUILD_TYPE=Sanitize \
        -DCMAKE_CXX_FLAGS='-O2 -gline-tables-only -D_GLIBCXX_ASSERTIONS'
    export ASAN_OPTIONS=intercept_tls_get_addr=0  # LLVM 14 misreads glibc's thread storage, and may crash at exit
    export UBSAN_OPTIONS=print_stacktrace=1
    # Mesa can hold more locks at once than the deadlock detector has room for, and the detector then hangs.
    export TSAN_OPTIONS="halt_on_error=1 detect_deadlocks=0 suppressions='$project/tests/sanitizers/thread-suppressions.txt'"
}
