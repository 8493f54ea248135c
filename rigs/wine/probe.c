/* The rest of a Windows desktop, for the tests: see README.md. Its output is UTF-8, a line at a time. */
#include <fcntl.h>
#include <io.h>
#include <stdio.h>
#include <wchar.h>
#include <windows.h>

#include <aclapi.h>
#include <sddl.h>

static void say(const WCHAR *line) {
    char bytes[4096];
    WideCharToMultiByte(CP_UTF8, 0, line, -1, bytes, sizeof bytes, NULL, NULL);
    printf("%s\n", bytes);
    fflush(stdout);
}

static void require(BOOL succeeded, const char *what) {
    if (!succeeded) {
        fprintf(stderr, "%s: error %lu\n", what, GetLastError());
        ExitProcess(1);
    }
}

static HANDLE open_existing(const WCHAR *path, DWORD access, DWORD sharing, DWORD flags) {
    HANDLE file;
    do {
        file = CreateFileW(path, access, sharing, NULL, OPEN_EXISTING, flags, NULL);
    } while (file == INVALID_HANDLE_VALUE && GetLastError() == ERROR_PIPE_BUSY && WaitNamedPipeW(path, 60000));
    require(file != INVALID_HANDLE_VALUE, "open");
    return file;
}

static void show_access(const WCHAR *path) {
    HANDLE file = open_existing(path, READ_CONTROL, FILE_SHARE_READ | FILE_SHARE_WRITE, FILE_FLAG_BACKUP_SEMANTICS);
    PSECURITY_DESCRIPTOR descriptor;
    WCHAR *text;
    require(!GetSecurityInfo(file, SE_FILE_OBJECT, DACL_SECURITY_INFORMATION, NULL, NULL, NULL, NULL, &descriptor) &&
                ConvertSecurityDescriptorToStringSecurityDescriptorW(descriptor, 1, DACL_SECURITY_INFORMATION, &text, NULL),
            "access");
    say(text);
}

static void hold(const WCHAR *path) {
    open_existing(path, GENERIC_READ, FILE_SHARE_READ, 0);
    say(L"held");
    getchar();
}

static DWORD finish(HANDLE pipe, BOOL started, OVERLAPPED *call) {
    DWORD count;
    return (started || GetLastError() == ERROR_IO_PENDING) && GetOverlappedResult(pipe, call, &count, TRUE) ? count : 0;
}

static DWORD WINAPI send_input(HANDLE pipe) {
    OVERLAPPED call = {.hEvent = CreateEventW(NULL, TRUE, FALSE, NULL)};
    char bytes[4096];
    for (int count; (count = read(0, bytes, sizeof bytes)) > 0;) {
        finish(pipe, WriteFile(pipe, bytes, count, NULL, &call), &call);
    }
    ExitProcess(0);
}

static void relay(const WCHAR *path) {
    HANDLE pipe = open_existing(path, GENERIC_READ | GENERIC_WRITE, 0, FILE_FLAG_OVERLAPPED);
    OVERLAPPED call = {.hEvent = CreateEventW(NULL, TRUE, FALSE, NULL)};
    char bytes[4096];
    CreateThread(NULL, 0, send_input, pipe, 0, NULL);
    for (DWORD count; (count = finish(pipe, ReadFile(pipe, bytes, sizeof bytes, NULL, &call), &call));) {
        write(1, bytes, count);
    }
    ExitProcess(0);
}

static void show_keys(void) {
    HWND window = CreateWindowW(L"STATIC", L"probe", WS_POPUP | WS_VISIBLE, 0, 0, 99, 99, NULL, NULL, NULL, NULL);
    require(window && SetForegroundWindow(window), "window");
    SetFocus(window);
    say(L"ready");
    WCHAR line[64];
    for (MSG message; GetMessageW(&message, NULL, 0, 0) > 0; DispatchMessageW(&message)) {
        int code = message.wParam;
        if (message.message == WM_KEYDOWN && code == VK_PACKET) {
            TranslateMessage(&message);
        } else if (message.message == WM_CHAR) {
            say((WCHAR[]){code, 0});
        } else if (message.message == WM_KEYDOWN || (message.message == WM_KEYUP && code != VK_PACKET)) {
            BOOL extended = HIWORD(message.lParam) & KF_EXTENDED;
            swprintf(line, 64, L"%ls %02X%ls", message.message == WM_KEYUP ? L"up" : L"down", code, extended ? L"e" : L"");
            say(line);
        }
    }
}

static void send_message(const WCHAR *title, const WCHAR *message, const WCHAR *detail) {
    HWND window = *title ? FindWindowW(NULL, title) : HWND_BROADCAST;
    require(window != NULL, "window");
    SendMessageTimeoutW(window, wcstol(message, NULL, 0), wcstol(detail, NULL, 0), 0, SMTO_NORMAL, 30000, NULL);
}

static BOOL CALLBACK show_control(HWND control, LPARAM unused) {
    WCHAR class[64], text[512], line[600];
    GetClassNameW(control, class, 64);
    SendMessageW(control, WM_GETTEXT, 512, (LPARAM)text);
    swprintf(line, 600, L"%ls%ls: %ls", class, SendMessageW(control, BM_GETCHECK, 0, 0) == 1 ? L" checked" : L"", text);
    if (IsWindowVisible(control)) {
        say(line);
    }
    return TRUE;
}

static void show_controls(void) {
    HWND dialog = FindWindowW(L"#32770", NULL);
    if (dialog) {
        EnumChildWindows(dialog, show_control, 0);
    }
}

static void run_in_console(WCHAR *command, const WCHAR *typed) {
    FreeConsole();
    require(AllocConsole(), "console");
    SECURITY_ATTRIBUTES shared = {sizeof shared, NULL, TRUE};
    DWORD both = GENERIC_READ | GENERIC_WRITE, sharing = FILE_SHARE_READ | FILE_SHARE_WRITE, count;
    HANDLE in = CreateFileW(L"CONIN$", both, sharing, &shared, OPEN_EXISTING, 0, NULL);
    HANDLE out = CreateFileW(L"CONOUT$", both, sharing, &shared, OPEN_EXISTING, 0, NULL);
    for (; *typed; typed++) {
        INPUT_RECORD key = {KEY_EVENT, .Event.KeyEvent = {TRUE, 1, *typed == '\r' ? VK_RETURN : 0, 0, {*typed}, 0}};
        WriteConsoleInputW(in, &key, 1, &count);
    }
    STARTUPINFOW start = {sizeof start, .dwFlags = STARTF_USESTDHANDLES, .hStdInput = in, .hStdOutput = out, .hStdError = out};
    PROCESS_INFORMATION child;
    require(CreateProcessW(NULL, command, NULL, NULL, TRUE, 0, NULL, NULL, &start, &child), "start");
    WaitForSingleObject(child.hProcess, INFINITE);
    for (SHORT row = 0; row < 10; row++) {
        WCHAR line[81] = {0};
        ReadConsoleOutputCharacterW(out, line, 80, (COORD){0, row}, &count);
        say(line);
    }
}

/* As at logon: with no console and no standard streams. */
static void run_detached(WCHAR *command) {
    STARTUPINFOW start = {sizeof start, .dwFlags = STARTF_USESTDHANDLES};
    PROCESS_INFORMATION child;
    require(CreateProcessW(NULL, command, NULL, NULL, FALSE, DETACHED_PROCESS, NULL, NULL, &start, &child), "start");
}

int wmain(int argc, WCHAR **argv) {
    _setmode(0, _O_BINARY);
    _setmode(1, _O_BINARY);
#define IS(name, arguments) (argc == 2 + arguments && !wcscmp(argv[1], name))
    if (IS(L"access", 1)) {
        show_access(argv[2]);
    } else if (IS(L"hold", 1)) {
        hold(argv[2]);
    } else if (IS(L"relay", 1)) {
        relay(argv[2]);
    } else if (IS(L"keys", 0)) {
        show_keys();
    } else if (IS(L"tell", 3)) {
        send_message(argv[2], argv[3], argv[4]);
    } else if (IS(L"controls", 0)) {
        show_controls();
    } else if (IS(L"console", 2)) {
        run_in_console(argv[2], argv[3]);
    } else if (IS(L"detach", 1)) {
        run_detached(argv[2]);
    } else {
        require(FALSE, "unknown command");
    }
    return 0;
}
