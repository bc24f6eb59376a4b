// sapwood.com. A Windows terminal does not wait for a windowed program, but prefers a .com to an .exe of the same
// name. So this console program runs sapwood.exe, waits, and passes on its exit status.
#include <array>
#include <cstdio>
#include <cwchar>

#include <windows.h>

int main() {
    static std::array<wchar_t, 32768> program;
    const DWORD length = GetModuleFileNameW(nullptr, program.data(), program.size());
    std::wmemcpy(&program[length - 3], L"exe", 3);
    SetConsoleCtrlHandler([](DWORD) -> BOOL { return TRUE; }, TRUE);  // Ctrl-C is for sapwood.exe
    STARTUPINFOW streams{.cb = sizeof(streams),
                         .dwFlags = STARTF_USESTDHANDLES,
                         .hStdInput = GetStdHandle(STD_INPUT_HANDLE),
                         .hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE),
                         .hStdError = GetStdHandle(STD_ERROR_HANDLE)};
    PROCESS_INFORMATION started{};
    if (!CreateProcessW(program.data(), GetCommandLineW(), nullptr, nullptr, TRUE, 0, nullptr, nullptr, &streams,
                        &started)) {
        std::fputs("sapwood: cannot start sapwood.exe, which must be beside sapwood.com\n", stderr);
        return 1;
    }
    WaitForSingleObject(started.hProcess, INFINITE);
    DWORD status = 1;
    GetExitCodeProcess(started.hProcess, &status);
    return static_cast<int>(status);
}
