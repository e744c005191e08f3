/* Stands in for java.exe: logs its arguments, makes the archive that it is asked to, and exits as the last argument says. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int _dowildcard = 0;

int main(int count, char **words) {
    const char *archive = "-XX:SharedArchiveFile=";
    FILE *log = fopen(getenv("JAVA_LOG"), "ab");
    for (int i = 1; i < count; i++) {
        fprintf(log, "[%s]", words[i]);
        if (!strcmp(words[1], "-Xshare:dump") && !strncmp(words[i], archive, strlen(archive))) {
            fclose(fopen(words[i] + strlen(archive), "w"));
        }
    }
    fputc('\n', log);
    return atoi(words[count - 1]);
}
