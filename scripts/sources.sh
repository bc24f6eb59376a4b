# shellcheck shell=bash
# The page and the Windows program need their dependencies as source. CMake would download each from its maker; on
# Debian they come signed from the system's own mirror instead.

# gather_sources FOLDER fills FOLDER, and sets source_options to the CMake options that point into it.
gather_sources() {
    source_options=()
    [[ $(sed -n 's/^ID=//p' /etc/os-release 2>/dev/null) == debian ]] || return 0
    install_missing make cmake xz-utils libglm-dev libstb-dev libcli11-dev libtomlplusplus-dev libtinygltf-dev \
        nlohmann-json3-dev fonts-inter fonts-font-awesome
    [[ -e $1/whole && $1/whole -nt ${BASH_SOURCE[0]} ]] || { rm -rf "$1" && link_headers "$1" && unpack_sources "$1" && touch "$1/whole"; } || {
        echo "The mirror did not give every source, so CMake will download them." >&2
        return 0
    }
    local folder name
    for folder in "$1"/*/; do
        name=$(basename "$folder" | tr '[:lower:]' '[:upper:]')
        source_options+=("-DFETCHCONTENT_SOURCE_DIR_$name=${folder%/}")
    done
}

# Headers and fonts are the same for every system, so the installed ones are laid out as their releases have them.
link_headers() {
    local folder package paths
    while read -r folder package paths; do
        mkdir -p "$1/$folder"
        ln -s "/usr/share/doc/$package/copyright" "$1/${folder%/*}/LICENSE"
        for path in $paths; do ln -s "/usr/$path" "$1/$folder"; done
    done <<'END'
glm libglm-dev include/glm
stb libstb-dev include/stb/stb_image.h include/stb/stb_image_write.h
cli11/include libcli11-dev include/CLI
toml/include libtomlplusplus-dev include/toml++
tinygltf libtinygltf-dev include/tiny_gltf.h include/nlohmann
inter fonts-inter share/fonts/opentype/inter
fontawesome fonts-font-awesome share/fonts/truetype/font-awesome
END
}

# Debian 13 has the very releases that third_party pins, but for fmt, which is too old there for a current Clang.
# apt keeps its lists in FOLDER, so the system is not touched.
unpack_sources() (
    mirror=$(apt-get indextargets --format "\$(REPO_URI)" 'Origin: Debian' 'Label: Debian' | head -n 1)
    work=$(mktemp -d)
    trap 'rm -rf "$work"' EXIT
    cd "$work" && mkdir -p lists/partial || exit
    for release in trixie forky; do
        echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $release main"
    done >sources.list
    apt=(apt-get -qq -o "Dir::Etc::SourceList=$work/sources.list" -o Dir::Etc::SourceParts=- -o "Dir::Cache=$work"
        -o "Dir::State::Lists=$work/lists" -o "APT::Sandbox::User=$(id -un)")
    "${apt[@]}" update || true  # Debian 13's fmt will do for other compilers
    for pair in fmt:fmtlib/forky {glfw:glfw3,imgui:imgui,deflate:libdeflate,zlib:zlib,webp:libwebp}/trixie \
        {freetype:freetype,harfbuzz:harfbuzz,icu:icu,brotli:brotli,spng:libspng,jpeg:libjpeg-turbo}/trixie \
        {lcms:lcms2,nanosvg:nanosvg}/trixie; do
        name=${pair#*:}
        download=("${apt[@]}" source --download-only --tar-only)
        { "${download[@]}" "$name" || "${download[@]}" "${name%/*}/trixie"; } >/dev/null && mkdir "$1/${pair%:*}" &&
            tar -xf "${name%/*}"_*.orig.tar.?z -C "$1/${pair%:*}" --strip-components=1 || exit
    done
)
