# Bash completion for sapwood. Presets and options come from the program, so they cannot fall behind it.
_sapwood() {
    local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} command=() choices
    [[ ${COMP_WORDS[1]} =~ ^(render|record|scene)$ ]] && command=("${COMP_WORDS[1]}")
    case $before in
        -o | --output) return ;;
        --loop) choices="wind turntable year day life sweep" ;;
        --camera) choices="settle follow still" ;;
        --format) choices="png jpg webp svg glb obj stl csv json gif apng mp4 webm mov zip" ;;
        --page) choices=$(echo {A5,A4,A3,A2,letter}{,-landscape}) ;;
        --detail) choices="low medium high all" ;;
        --set | --sweep)
            choices=$("$1" scene | awk '/^\[/ { section = substr($1, 2, length($1) - 2) "." }
                $2 == "=" && $1 != "format" { print section $1 "=" }')
            compopt -o nospace 2>/dev/null
            ;;
        *)
            if [[ $word == -* ]]; then
                choices=$("$1" "${command[@]}" --help | grep -E '^  -' | grep -oE -- '--[a-z-]+')
            else
                choices=$("$1" presets | cut -d' ' -f1)
                ((COMP_CWORD > 1)) || choices+=" render record scene presets doctor"
            fi
            ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _sapwood sapwood
