package dev.perdure.app.internal.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.app.Run;
import dev.perdure.workbench.JsonText;
import dev.perdure.workbench.Workbench;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the server refuses. Requests are written by hand, since Java's client will not send a foreign Host. */
class PageServerTest {
    private static final int LIMIT = 1 << 20;
    private static final String FANS = Run.EXAMPLES
            .resolve("generator-fans.csv")
            .toAbsolutePath()
            .normalize()
            .toString();

    private static PageServer server;
    private static URI address;

    private record Reply(int status, String text) {}

    @BeforeAll
    static void start() {
        server = new PageServer(Workbench.load(), Optional.of(Run.EXAMPLES), new Uploads(LIMIT, 2 * LIMIT), 0);
        address = URI.create(server.address());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static Reply send(String line, String headers, String body) {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.setSoTimeout(120_000);
            socket.getOutputStream()
                    .write((line + " HTTP/1.0\r\n" + headers + "\r\n\r\n" + body).getBytes(StandardCharsets.UTF_8));
            String text = new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Reply(Integer.parseInt(text.substring(9, 12)), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String host() {
        return "Host: " + address.getAuthority();
    }

    private static Reply post(String path, String body) {
        return send(
                "POST " + address.getPath() + path,
                host() + "\r\nContent-Length: " + body.getBytes(StandardCharsets.UTF_8).length,
                body);
    }

    private static String upload(String name, String content) {
        return post("files?name=" + name, content).text().replaceAll("(?s).*\"id\" ?: ?\"([^\"]+).*", "$1");
    }

    private static String form(String question, Map<String, Object> study, String... files) {
        return JsonText.of(Map.of("question", question, "study", study, "files", List.of(files)));
    }

    @Test
    void itsOwnPageIsServedUnderAStrictPolicy() {
        Reply page = send("GET " + address.getPath(), host(), "");
        assertThat(address.getHost()).isEqualTo("127.0.0.1");
        assertThat(page.status()).isEqualTo(200);
        assertThat(page.text())
                .contains("default-src 'none'", "script-src 'self';", "nosniff")
                .doesNotContain("unsafe-", "https://");
        assertThat(send("GET " + address.getPath(), "Host: localhost:" + address.getPort(), "")
                        .status())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"GET /", "GET /declarations", "GET /0123456789abcdef0123456789abcdef/", "POST /answer"})
    void aRequestWithoutTheTokenIsRefused(String line) {
        Reply reply = send(line, host(), "");
        assertThat(reply.status()).isEqualTo(403);
        assertThat(reply.text()).doesNotContain(address.getPath());
    }

    @Test
    void aForeignHostOrOriginIsRefused() {
        for (String headers : List.of(
                "Host: other.invalid:" + address.getPort(),
                "Host: 127.0.0.1:1",
                host() + "\r\nOrigin: http://other.invalid",
                host() + "\r\nOrigin: null",
                host() + "\r\nOrigin: http://127.0.0.1:1")) {
            assertThat(send("GET " + address.getPath() + "declarations", headers, "")
                            .status())
                    .as(headers)
                    .isEqualTo(403);
        }
    }

    @Test
    void noRequestNamesAPathOnTheMachine() {
        for (String path : List.of(FANS, "../examples/generator-fans.csv", "pom.xml", "-")) {
            assertThat(post("answer", form("fit", Map.of("model", "weibull", "data", Map.of("file", path))))
                            .text())
                    .contains("file-needed")
                    .doesNotContain("units");
            assertThat(post("answer", form("predict", Map.of("fit", path))).text())
                    .contains("file-needed");
        }
        for (String path : List.of("page/..%2Fcli%2Fnew-plugin%2FModel.template", "page/Gate.class", "files/pom.xml")) {
            assertThat(send("GET " + address.getPath() + path, host(), "").status())
                    .as(path)
                    .isIn(400, 404);
        }
    }

    @Test
    void anUploadedStudyKeepsOnlyItsFilesNamesAndLoadsNoPlugin() {
        assertThat(post("files?name=s.yaml", "model: weibull\ndata: {file: '" + FANS + "'}")
                        .text())
                .contains("\"generator-fans.csv\"")
                .doesNotContain("examples");
        assertThat(post("files?name=s.yaml", "model: weibull\nplugins: [target]")
                        .text())
                .contains("refusal", "plugins");
        assertThat(post("answer", form("fit", Map.of("model", "weibull", "plugins", "target")))
                        .text())
                .contains("refusal", "plugins");
    }

    @Test
    void anUploadPastTheLimitIsRefusedUnread() {
        Reply reply = send(
                "POST " + address.getPath() + "files?name=big.csv",
                host() + "\r\nContent-Length: " + 1000L * LIMIT,
                "hours\n");
        assertThat(reply.status()).isEqualTo(413);
        assertThat(reply.text()).contains("big.csv is larger than 1 MB");
    }

    @Test
    void aFileThatHadToMakeRoomIsAskedForAgain() {
        String first = upload("a.csv", "hours\n1\n2\n");
        IntStream.range(0, 3).forEach(i -> upload("b.csv", "1".repeat(LIMIT)));
        assertThat(post("answer", form("fit", Map.of("model", "weibull", "data", Map.of("file", "a.csv")), first))
                        .text())
                .contains("needs the file a.csv");
    }

    @Test
    void tabsAtOnceGetTheirOwnAnswersFromFilesOfOneName() {
        List<CompletableFuture<String>> tabs = IntStream.rangeClosed(1, 6)
                .mapToObj(tab -> CompletableFuture.supplyAsync(
                        () -> post(
                                        "download/result",
                                        form(
                                                "fit",
                                                Map.of("model", "exponential", "data", Map.of("file", "d.csv")),
                                                upload("d.csv", "hours\n" + tab + "\n" + 3 * tab)))
                                .text(),
                        work -> new Thread(work).start()))
                .toList();
        for (int tab = 1; tab <= tabs.size(); tab++) {
            String json = tabs.get(tab - 1).join().split("\r\n\r\n", 2)[1];
            assertThat(new Run(0, json, "").number("parameters/mean/estimate")).isCloseTo(2 * tab, within(1e-8));
        }
    }

    @Test
    void aPortThatCannotBeHadIsRefused() {
        Run.of("serve", "--no-browser", "--port", address.getPort()).refuses(2, "is taken", "0 takes a free one");
        Run.of("serve", "--no-browser", "--port", "70000").refuses(2, "0 to 65535");
    }
}
