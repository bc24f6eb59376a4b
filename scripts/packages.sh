# shellcheck shell=bash
# shellcheck disable=SC2034  # the lists are for the scripts that source this one
# The Debian and Ubuntu packages that Sapwood needs, and how the other scripts get them.

run_packages=(g++ make cmake pkg-config libglfw3-dev libglm-dev libimgui-dev python3-glad libgl-dev libegl-dev
    libegl-mesa0 libglx-mesa0 libgl1-mesa-dri libstb-dev libdeflate-dev libcli11-dev libtomlplusplus-dev libfmt-dev
    zlib1g-dev libwebp-dev libtinygltf-dev fonts-inter fonts-font-awesome libfreetype-dev libharfbuzz-dev libicu-dev
    libspng-dev libjpeg-dev liblcms2-dev librsvg2-bin)
# Older systems lack some of these, and CMake then fetches them.
fetchable=' libimgui-dev python3-glad libcli11-dev libtomlplusplus-dev libtinygltf-dev libspng-dev fonts-inter '
test_packages=(libgtest-dev libgmock-dev librapidcheck-dev xvfb xdotool openbox imagemagick
    pngcheck gifsicle webp ffmpeg assimp-utils blender python3-numpy locales time unzip x11-xkb-utils x11-utils
    glslang-tools spirv-cross fonts-dejavu-core fonts-lohit-deva fonts-vlgothic woff2 libavif-bin libheif-examples
    colord-data python3-jsonschema dpkg-dev file)
bench_packages=(libbenchmark-dev libcairo2-dev ffmpeg time git xvfb xauth libcgif-dev) # the last is for the release
check_packages=(clang clang-format clang-tidy-22 libclang-rt-dev shellcheck)

is_installed() { [[ $(dpkg-query -W -f='${Status}' "$1" 2>/dev/null) == *"ok installed"* ]]; }
is_offered() { [[ $(LC_ALL=C apt-cache policy "$1" 2>/dev/null) =~ Candidate:\ [0-9] ]]; }

# one_at_a_time FOLDER COMMAND... waits for any other script that holds the folder. CI runs two at once.
one_at_a_time() {
    {
        ! command -v flock >/dev/null || flock 9
        "${@:2}"
    } 9<"$1"
}

install_missing() { one_at_a_time "$(dirname "${BASH_SOURCE[0]}")" install_with_apt "$@"; }

install_with_apt() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian or Ubuntu, so nothing is installed. docs/building.md says what you need." >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        is_installed "$package" || [[ $fetchable == *" $package "* ]] || missing+=("$package")
    done
    ((EUID == 0)) || as_root=(sudo)
    if ((${#missing[@]} > 0)); then
        "${as_root[@]}" apt-get update -qq >&2 || echo "Could not refresh the package lists; trying the old ones." >&2
    fi
    for package in "$@"; do
        if [[ $fetchable == *" $package "* ]] && ! is_installed "$package" && is_offered "$package"; then
            missing+=("$package")
        fi
    done
    ((${#missing[@]} > 0)) || return 0
    echo "Installing the missing packages: ${missing[*]}" >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# Khronos's glTF validator, and the page's Playwright, Prettier and TypeScript. Debian's npm may refuse to stand beside another Node.
install_node_tools() {
    local tools
    tools=$(cd "$(dirname "${BASH_SOURCE[0]}")/../tests/web" && pwd)
    command -v npm >/dev/null || install_missing nodejs npm
    one_at_a_time "$tools" install_with_npm "$tools"
}

install_with_npm() {
    [[ $1/node_modules/.package-lock.json -nt $1/package-lock.json ]] ||
        npm ci --prefix "$1" --no-audit --no-fund --loglevel=error >&2
}

cores() { nproc 2>/dev/null || getconf _NPROCESSORS_ONLN; }

# build FOLDER TARGET [CMAKE OPTION...]
build() {
    local project
    project=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
    cmake -S "$project" -B "$1" --log-level=WARNING "${@:3}" >&2
    cmake --build "$1" --target "$2" --parallel "$(cores)" >&2
}

# build_sanitized address|thread TARGET builds in build-address or build-thread, and sets the sanitizers' options.
build_sanitized() {
    local project
    project=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
    CC=clang CXX=clang++ build "$project/build-$1" "$2" -DSAPWOOD_TESTS=ON -DSAPWOOD_WERROR=ON \
        -DSAPWOOD_SANITIZE="${1/address/address,undefined}" -DCMAKE_BUILD_TYPE=Sanitize \
        -DCMAKE_CXX_FLAGS='-O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS'
    export ASAN_OPTIONS=intercept_tls_get_addr=0  # LLVM 14 misreads glibc's thread storage, and may crash at exit
    export UBSAN_OPTIONS=print_stacktrace=1
    # Mesa can hold more locks at once than the deadlock detector has room for, and the detector then hangs.
    export TSAN_OPTIONS="halt_on_error=1 detect_deadlocks=0 suppressions='$project/tests/sanitizers/thread-suppressions.txt'"
}
