#pragma once

#include <functional>
#include <stdexcept>

#include <fmt/format.h>

namespace sapwood {

// The user asked for something that cannot be done as asked. The message names the cause.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

template <class... Arguments>
[[noreturn]] void refuse(fmt::format_string<Arguments...> format, Arguments&&... arguments) {
    throw InputError(fmt::format(format, std::forward<Arguments>(arguments)...));
}

class Cancelled : public std::runtime_error {
public:
    Cancelled() : std::runtime_error("cancelled; nothing was written") {}
};

// Polled by long-running work, which stops when it returns true. An empty function never cancels.
using CancelCheck = std::function<bool()>;

// Told now and then what share of some work is done, from 0 to 1. It throws Cancelled to stop the work.
using Progress = std::function<void(double share)>;

inline void report(const Progress& progress, double share) {
    if (progress) progress(share);
}

// For a stage that takes the work from one share to another.
inline Progress stage_of(const Progress& whole, double from, double to) {
    return [=](double share) { report(whole, from + (to - from) * share); };
}

inline void stop_if(const CancelCheck& cancelled) {
    if (cancelled && cancelled()) throw Cancelled();
}

}  // namespace sapwood
