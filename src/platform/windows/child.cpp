#include <system_error>
#include <utility>

#include <windows.h>

#include "platform/system.hpp"

namespace sapwood::system {
namespace {

using Handle = std::unique_ptr<void, decltype(&CloseHandle)>;

// NOLINTNEXTLINE(performance-no-int-to-ptr): Child keeps every system's handles as numbers
HANDLE handle_of(std::intptr_t number) { return reinterpret_cast<HANDLE>(number); }

[[noreturn]] void fail(const std::string& what) {
    throw std::system_error(static_cast<int>(GetLastError()), std::system_category(), what);
}

// Quotes an argument by the rules of CommandLineToArgvW, where backslashes are special only before a quote.
std::string quoted(std::string_view word) {
    std::string text = "\"";
    std::size_t backslashes = 0;
    for (const char letter : word) {
        if (letter == '"') text.append(backslashes + 1, '\\');
        backslashes = letter == '\\' ? backslashes + 1 : 0;
        text += letter;
    }
    return text.append(backslashes, '\\') + "\"";
}

}  // namespace

Child::Child(const std::filesystem::path& program, std::vector<std::string> arguments,
             const std::filesystem::path& log) {
    arguments.insert(arguments.begin(), program.string());
    std::string line;
    for (const std::string_view word : arguments) line += quoted(word) + " ";
    std::wstring wide_line = std::filesystem::path(line).native();

    SECURITY_ATTRIBUTES inherited{sizeof(inherited), nullptr, TRUE};
    HANDLE read_end = nullptr, write_end = nullptr;
    if (!CreatePipe(&read_end, &write_end, &inherited, 1 << 20)) fail("cannot make a pipe");
    const Handle reader(read_end, CloseHandle);
    Handle writer(write_end, CloseHandle);
    SetHandleInformation(write_end, HANDLE_FLAG_INHERIT, 0);
    const Handle output(CreateFileW(log.c_str(), GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                                    &inherited, CREATE_ALWAYS, FILE_ATTRIBUTE_NORMAL, nullptr),
                        CloseHandle);
    STARTUPINFOW streams{.cb = sizeof(streams),
                         .dwFlags = STARTF_USESTDHANDLES,
                         .hStdInput = read_end,
                         .hStdOutput = output.get(),
                         .hStdError = output.get()};
    PROCESS_INFORMATION started{};
    // CREATE_NO_WINDOW detaches the child from our console, so that Ctrl-C reaches only us, and we clean up.
    if (!CreateProcessW(program.c_str(), wide_line.data(), nullptr, nullptr, TRUE, CREATE_NO_WINDOW, nullptr, nullptr,
                        &streams, &started))
        fail("cannot start " + program.string());
    CloseHandle(started.hThread);
    process_ = reinterpret_cast<std::intptr_t>(started.hProcess);
    input_ = reinterpret_cast<std::intptr_t>(writer.release());
}

Child::~Child() {
    if (input_ != -1) CloseHandle(handle_of(input_));
    TerminateProcess(handle_of(process_), 1);
    WaitForSingleObject(handle_of(process_), INFINITE);  // its files are locked until it exits
    CloseHandle(handle_of(process_));
}

bool Child::feed(std::span<const std::byte> bytes, const CancelCheck& cancelled) {
    for (DWORD written = 0; !bytes.empty(); bytes = bytes.subspan(written)) {
        stop_if(cancelled);
        if (!WriteFile(handle_of(input_), bytes.data(), std::min<std::size_t>(bytes.size(), 1 << 20), &written,
                       nullptr))
            return false;
    }
    return true;
}

bool Child::finish(const CancelCheck& cancelled) {
    CloseHandle(handle_of(std::exchange(input_, -1)));
    while (WaitForSingleObject(handle_of(process_), 10) == WAIT_TIMEOUT) stop_if(cancelled);
    DWORD status = 1;
    return GetExitCodeProcess(handle_of(process_), &status) && status == 0;
}

}  // namespace sapwood::system
