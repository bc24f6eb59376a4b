// Before 12.3, GCC's paths give out UTF-8 but read narrow text as Latin-1 (its bug 95048). They read it through
// mbrtowc, so cmake/windows.cmake has the linker send those calls here.
#include <cstddef>
#include <cwchar>

// A four-byte character becomes a surrogate pair: its first three bytes yield the high surrogate, and its last the low.
extern "C" std::size_t __wrap_mbrtowc(wchar_t* unit, const char* text, std::size_t size, std::mbstate_t* state) {
    constexpr std::size_t invalid = -1, incomplete = -2;
    const auto* bytes = reinterpret_cast<const unsigned char*>(text);
    if (size == 0) return incomplete;
    if (const int begun = *state; begun != 0) {
        *state = 0;
        *unit = begun | (bytes[0] & 0x3f);
        return 1;
    }
    const std::size_t count = bytes[0] < 0x80 ? 1 : bytes[0] < 0xe0 ? 2 : 3;
    if (size < count) return incomplete;
    unsigned bits = count == 1 ? bytes[0] : bytes[0] & (count == 2 ? 0x1f : 0x0f);
    for (std::size_t i = 1; i < count; ++i) {
        if ((bytes[i] & 0xc0) != 0x80) return invalid;
        bits = bits << 6 | (bytes[i] & 0x3f);
    }
    if (bytes[0] >= 0xf0) *state = 0xdc00 | (bits & 0xf) << 6;
    *unit = bytes[0] >= 0xf0 ? 0xd7c0 + (bits >> 4) : bits;
    return bits == 0 ? 0 : count;
}
