/* The console of a process on Windows, and the program that started it. */
#ifdef _WIN32
#include "base/system/windows/wide.h"

#include <tlhelp32.h>
#include <wchar.h>

enum { CONSOLE_PIECE = 8192 };

bool system_is_terminal(StandardStream stream) {
    DWORD mode;
    return GetConsoleMode(standard_handle(stream), &mode);
}

/* As UTF-16, which every console shows whatever its code page. */
static int write_to_console(HANDLE console, const char *bytes, size_t length) {
    while (length) {
        size_t piece = length;
        if (piece > CONSOLE_PIECE)
            for (piece = CONSOLE_PIECE; piece > 1 && utf8_continues(bytes[piece]);)
                piece--;
        wchar_t wide[CONSOLE_PIECE];
        DWORD written, count = (DWORD)MultiByteToWideChar(CP_UTF8, 0, bytes, (int)piece, wide, CONSOLE_PIECE);
        if (!WriteConsoleW(console, wide, count, &written, NULL))
            return last_error();
        bytes += piece;
        length -= piece;
    }
    return 0;
}

int system_print(StandardStream stream, const char *bytes, size_t length) {
    if (system_is_terminal(stream))
        return write_to_console(standard_handle(stream), bytes, length);
    return write_to_handle(standard_handle(stream), bytes, length);
}

static bool find_process(HANDLE processes, DWORD number, PROCESSENTRY32W *process) {
    process->dwSize = sizeof *process;
    for (bool more = Process32FirstW(processes, process); more; more = Process32NextW(processes, process))
        if (process->th32ProcessID == number)
            return true;
    return false;
}

/* PowerShell 7 is pwsh.exe. */
static bool started_by_powershell_5(void) {
    HANDLE processes = CreateToolhelp32Snapshot(TH32CS_SNAPPROCESS, 0);
    if (processes == INVALID_HANDLE_VALUE)
        return false;
    PROCESSENTRY32W self, parent;
    bool found = find_process(processes, GetCurrentProcessId(), &self) &&
                 find_process(processes, self.th32ParentProcessID, &parent);
    CloseHandle(processes);
    return found &&
           (!_wcsicmp(parent.szExeFile, L"powershell.exe") || !_wcsicmp(parent.szExeFile, L"powershell_ise.exe"));
}

/* It stands in the middle of both | and >, with a pipe on our side. */
bool system_recodes(StandardStream stream) {
    return GetFileType(standard_handle(stream)) == FILE_TYPE_PIPE && started_by_powershell_5();
}

bool system_may_recode(void) {
    return true;
}

void system_start_command(void) {
    SetErrorMode(SEM_FAILCRITICALERRORS); /* an empty drive is then an error, and no dialogue */
}

/* A shell would share the console. */
bool system_was_double_clicked(void) {
    DWORD sharers[2];
    return GetConsoleProcessList(sharers, COUNT_OF(sharers)) == 1 && system_is_terminal(STANDARD_INPUT) &&
           system_is_terminal(STANDARD_OUTPUT);
}

void system_wait_for_enter(void) {
    wchar_t line[80];
    DWORD count;
    ReadConsoleW(standard_handle(STANDARD_INPUT), line, COUNT_OF(line), &count, NULL);
}

/* The commands never leave the C locale. Python sets that of another C library, the UCRT, and not of our msvcrt. */
Locale system_new_c_locale(void) {
    static char only_locale;
    return &only_locale;
}

void system_free_locale(Locale locale) {
    (void)locale;
}

Locale system_use_locale(Locale locale) {
    (void)locale;
    return system_new_c_locale();
}

bool system_limits_memory(void) {
    return false;
}

bool system_blas_is_serial(void) {
    return false;
}
#endif
