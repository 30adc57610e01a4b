/* Stands in for a Windows program that starts a command: it runs the line in the variable LINE exactly as written.
 * Meanwhile it holds the file in HOLD as Excel does, letting others only read it. Copied to powershell.exe, it gives
 * the command that parent. */
#ifdef _WIN32
#include <stdlib.h>
#include <windows.h>

enum { FAILED = 99 };

int wmain(void) {
    const wchar_t *held = _wgetenv(L"HOLD");
    if (held && CreateFileW(held, GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ, NULL, OPEN_EXISTING, 0, NULL) ==
                    INVALID_HANDLE_VALUE)
        return FAILED;
    STARTUPINFOW start = {.cb = sizeof start,
                          .dwFlags = STARTF_USESTDHANDLES,
                          .hStdInput = GetStdHandle(STD_INPUT_HANDLE),
                          .hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE),
                          .hStdError = GetStdHandle(STD_ERROR_HANDLE)};
    PROCESS_INFORMATION child;
    if (!CreateProcessW(NULL, _wgetenv(L"LINE"), NULL, NULL, TRUE, 0, NULL, NULL, &start, &child))
        return FAILED;
    DWORD status = FAILED;
    WaitForSingleObject(child.hProcess, INFINITE);
    GetExitCodeProcess(child.hProcess, &status);
    return (int)status;
}
#endif
