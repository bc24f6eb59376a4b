#include "platform/system.hpp"

#include <atomic>

#include <fcntl.h>
#include <io.h>
#include <sys/stat.h>
#include <windows.h>

#include <shellapi.h>

namespace sapwood::system {
namespace {

namespace fs = std::filesystem;

std::atomic<bool> was_interrupted = false;
bool has_terminal = false;

// Sapwood is a windowed program, so that a double click opens no console. Such a program gets only the streams that
// were redirected; the others must be joined to the terminal that started it.
void connect_streams() {
    const auto redirected = [](DWORD stream) {
        const DWORD type = GetFileType(GetStdHandle(stream));
        return type == FILE_TYPE_DISK || type == FILE_TYPE_PIPE || type == FILE_TYPE_CHAR;
    };
    const bool has_out = redirected(STD_OUTPUT_HANDLE), has_errors = redirected(STD_ERROR_HANDLE);
    const bool attached = AttachConsole(ATTACH_PARENT_PROCESS) != 0;
    has_terminal = attached || has_errors;
    if (attached && !has_out) std::freopen("CONOUT$", "w", stdout);
    if (attached && !has_errors) std::freopen("CONOUT$", "w", stderr);
    if (!is_terminal(stdout)) _setmode(_fileno(stdout), _O_BINARY);
    if (!is_terminal(stdin)) _setmode(_fileno(stdin), _O_BINARY);
    if (!attached) return;
    static const UINT code_page = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
    std::atexit([] { SetConsoleOutputCP(code_page); });
}

std::wstring variable(const wchar_t* name) {
    const wchar_t* value = _wgetenv(name);
    return value ? value : L"";
}

}  // namespace

// GCC's paths convert between UTF-8 and UTF-16, whatever the system's code page.
std::vector<std::string> start_program(int count, char**) {
    connect_streams();
    const std::unique_ptr<wchar_t*, decltype(&LocalFree)> wide(CommandLineToArgvW(GetCommandLineW(), &count),
                                                               LocalFree);
    std::vector<std::string> words;
    for (const wchar_t* word : std::span(wide.get(), count)) words.push_back(fs::path(word).string());
    return words;
}

void show_fatal_error(const std::string& message) {
    if (!has_terminal) MessageBoxW(nullptr, fs::path(message).c_str(), L"Sapwood", MB_ICONERROR);
}

void catch_signals() {
    const auto note = [](DWORD event) -> BOOL {
        was_interrupted = true;
        if (event == CTRL_CLOSE_EVENT) Sleep(4000);  // returning would end the process before it has cleaned up
        return TRUE;
    };
    SetConsoleCtrlHandler(note, TRUE);
}

bool interrupted() { return was_interrupted; }

void die_if_interrupted() {
    if (interrupted()) std::exit(static_cast<int>(STATUS_CONTROL_C_EXIT));
}

Identity identity() { return {fs::path(variable(L"COMPUTERNAME")).string(), GetCurrentProcessId()}; }

bool is_running(std::uint32_t id) {
    const std::unique_ptr<void, decltype(&CloseHandle)> process(OpenProcess(SYNCHRONIZE, FALSE, id), CloseHandle);
    return process ? WaitForSingleObject(process.get(), 0) == WAIT_TIMEOUT : GetLastError() != ERROR_INVALID_PARAMETER;
}

void keep_freed_memory() {}

bool is_terminal(std::FILE* stream) {
    DWORD mode = 0;  // isatty would count NUL too
    // NOLINTNEXTLINE(performance-no-int-to-ptr): the C library keeps handles as numbers
    return GetConsoleMode(reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream))), &mode) != 0;
}

fs::path state_folder() {
    const fs::path local = variable(L"LOCALAPPDATA");
    return local.empty() ? local : local / "Sapwood";
}

std::vector<fs::path> font_folders() {
    return {variable(L"WINDIR") + L"/Fonts", variable(L"LOCALAPPDATA") + L"/Microsoft/Windows/Fonts"};
}

void keep_state() {}

void open_folder(const fs::path& folder) {
    SHELLEXECUTEINFOW request{.cbSize = sizeof(request), .lpVerb = L"explore", .nShow = SW_SHOWNORMAL};
    const fs::path whole = fs::absolute(folder);
    request.lpFile = whole.c_str();
    if (!ShellExecuteExW(&request)) throw std::runtime_error("Explorer cannot open " + whole.string());
}

std::FILE* create_file(const fs::path& path) {
    const int file =
        _wopen(path.c_str(), _O_WRONLY | _O_CREAT | _O_EXCL | _O_BINARY | _O_NOINHERIT, _S_IREAD | _S_IWRITE);
    return file < 0 ? nullptr : _fdopen(file, "wb");
}

bool sync(std::FILE* file) { return _commit(_fileno(file)) == 0; }

// Beside sapwood.exe, which is where a user will most easily put it, or on the PATH. Never in the current folder.
std::optional<fs::path> find_program(std::string_view name) {
    std::wstring own(32768, L'\0'), found = own;
    own.resize(GetModuleFileNameW(nullptr, own.data(), own.size()));
    const std::wstring folders = fs::path(own).parent_path().native() + L";" + variable(L"PATH");
    found.resize(SearchPathW(folders.c_str(), fs::path(name).c_str(), L".exe", found.size(), found.data(), nullptr));
    return found.empty() ? std::nullopt : std::optional(fs::path(found));
}

}  // namespace sapwood::system
