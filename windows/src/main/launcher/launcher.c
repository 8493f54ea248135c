/*
 * Starts Java in this process. Unlike a batch file, it leaves the arguments alone and asks nothing at Ctrl+C.
 * As bin\dot8.exe or bin\dot8w.exe it runs dot8, which reads the command line by itself, in UTF-16.
 * As runtime\bin\java.exe it is plain Java, for dot8's child processes and the installer.
 * Its manifest makes UTF-8 the code page, without which Java cannot start from a folder named in a foreign script.
 */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

enum { MAX_WORDS = 128, MAX_TEXT = 4096 };

typedef int (*Launch)(int argc, char **argv, int built_in_count, char **built_in, int class_count, char **classes,
                      const char *full_version, const char *short_version, const char *program, const char *launcher,
                      BOOLEAN has_built_in, BOOLEAN expands_class_path, BOOLEAN windowless, int unused);

/* Returns a new string, which lives as long as the process. */
__attribute__((format(printf, 1, 2))) static char *text(const char *format, ...) {
    char made[MAX_TEXT];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(made, sizeof made, format, arguments);
    va_end(arguments);
    return _strdup(made);
}

/* Cuts the last name off a path, and returns that name. */
static const char *go_up(char *path) {
    char *slash = CharPrevA(path, path + strlen(path));
    while (slash > path && *slash != '\\') {
        slash = CharPrevA(path, slash);
    }
    *slash = '\0';
    return slash + 1;
}

static int start_java(const char *runtime, int count, char **words) {
    SetDllDirectoryA(text("%s\\bin", runtime));
    HMODULE library = LoadLibraryA(text("%s\\bin\\jli.dll", runtime));
    Launch launch = library ? (Launch)(void (*)(void))GetProcAddress(library, "JLI_Launch") : NULL;
    if (!launch) {
        fprintf(stderr, "dot8: Java was not found in %s; install dot8 again, or unpack the whole zip.\n", runtime);
        return 1;
    }
    return launch(count, words, 0, NULL, 0, NULL, "", "", "java", "java", FALSE, TRUE, FALSE, 0);
}

/* A command may have a file of JVM settings under its name. */
static char *settings(const char *home, char **arguments) {
    while (*arguments && **arguments == '-') {
        arguments++;
    }
    char *own = text("%s\\lib\\jvm\\%s.options", home, *arguments ? *arguments : "default");
    return GetFileAttributesA(own) != INVALID_FILE_ATTRIBUTES ? own : text("%s\\lib\\jvm\\default.options", home);
}

static int start_dot8(const char *home, char **argv) {
    char *words[MAX_WORDS] = {
        argv[0],
        "-XX:+UseSerialGC",
        "-XX:-UsePerfData",
        "-Xlog:disable",
        text("-XX:VMOptionsFile=%s", settings(home, argv + 1)),
        "-Dfile.encoding=UTF-8",
        "-Ddot8.launcher=true",
        "-Djna.nounpack=true",
        "-Djna.noclasspath=true",
        text("-Djna.boot.library.path=%s\\lib\\native", home),
        text("-Djna.library.path=%s\\lib\\native", home),
        text("-DjSerialComm.library.path=%s\\lib\\native", home),
        "-cp",
        text("%s\\lib\\*", home),
    };
    int count = 0;
    while (words[count]) {
        count++;
    }
    const char *extra = getenv("DOT8_JAVA_OPTS");
    for (char *word = strtok(text("%s", extra ? extra : ""), " "); word && count < MAX_WORDS - 2;
         word = strtok(NULL, " ")) {
        words[count++] = word;
    }
    words[count++] = "org.dot8.service.Main";
    return start_java(text("%s\\runtime", home), count, words);
}

int main(int argc, char **argv) {
    char folder[MAX_TEXT] = "";
    GetModuleFileNameA(NULL, folder, sizeof folder - 1);
    BOOL is_java = _stricmp(go_up(folder), "java.exe") == 0;
    go_up(folder);
    return is_java ? start_java(folder, argc, argv) : start_dot8(folder, argv);
}
