package dev.perdure.app.internal.web;

import static dev.perdure.app.internal.web.TestServer.form;
import static dev.perdure.app.internal.web.TestServer.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.app.Run;
import dev.perdure.app.internal.web.TestServer.Reply;
import dev.perdure.workbench.Workbench;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the server refuses. */
class PageServerTest {
    private static final int LIMIT = 1 << 20;
    private static final String FANS = Run.EXAMPLES
            .resolve("generator-fans.csv")
            .toAbsolutePath()
            .normalize()
            .toString();

    private static TestServer server;
    private static URI address;

    @BeforeAll
    static void start() {
        server = new TestServer(with(Uploads.class, new Uploads(LIMIT, 2 * LIMIT)));
        address = server.address;
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void itsOwnPageIsServedUnderAStrictPolicy() {
        Reply page = server.get("");
        assertThat(address.getHost()).isEqualTo("127.0.0.1");
        assertThat(page.status()).isEqualTo(200);
        assertThat(page.text())
                .contains("default-src 'none'", "script-src 'self';", "nosniff")
                .doesNotContain("unsafe-", "https://");
        assertThat(server.send("GET " + address.getPath(), "Host: localhost:" + address.getPort(), "")
                        .status())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"GET /", "GET /declarations", "GET /0123456789abcdef0123456789abcdef/", "POST /answer"})
    void aRequestWithoutTheTokenIsRefused(String line) {
        Reply reply = server.send(line, server.host(), "");
        assertThat(reply.status()).isEqualTo(403);
        assertThat(reply.text()).doesNotContain(address.getPath());
    }

    @Test
    void aForeignHostOrOriginIsRefused() {
        for (String headers : List.of(
                "Host: other.invalid:" + address.getPort(),
                "Host: 127.0.0.1:1",
                server.host() + "\r\nOrigin: http://other.invalid",
                server.host() + "\r\nOrigin: null",
                server.host() + "\r\nOrigin: http://127.0.0.1:1")) {
            assertThat(server.send("GET " + address.getPath() + "declarations", headers, "")
                            .status())
                    .as(headers)
                    .isEqualTo(403);
        }
    }

    @Test
    void noRequestNamesAPathOnTheMachine() {
        for (String path : List.of(FANS, "../examples/generator-fans.csv", "pom.xml", "-")) {
            assertThat(server.post("answer", form("fit", Map.of("model", "weibull", "data", Map.of("file", path))))
                            .text())
                    .contains("file-needed")
                    .doesNotContain("units");
            assertThat(server.post("answer", form("predict", Map.of("fit", path)))
                            .text())
                    .contains("file-needed");
        }
        for (String path : List.of("page/..%2Fcli%2Fnew-plugin%2FModel.template", "page/Gate.class", "files/pom.xml")) {
            assertThat(server.get(path).status()).as(path).isIn(400, 404);
        }
    }

    @Test
    void anUploadedStudyKeepsOnlyItsFilesNamesAndLoadsNoPlugin() {
        assertThat(server.post("files?name=s.yaml", "model: weibull\ndata: {file: '" + FANS + "'}")
                        .text())
                .contains("\"generator-fans.csv\"")
                .doesNotContain("examples");
        assertThat(server.post("files?name=s.yaml", "model: weibull\nplugins: [target]")
                        .text())
                .contains("refusal", "plugins");
        assertThat(server.post("answer", form("fit", Map.of("model", "weibull", "plugins", "target")))
                        .text())
                .contains("refusal", "plugins");
    }

    @Test
    void anUploadPastTheLimitIsRefusedUnread() {
        Reply reply = server.send(
                "POST " + address.getPath() + "files?name=big.csv",
                server.host() + "\r\nContent-Length: " + 1000L * LIMIT,
                "hours\n");
        assertThat(reply.status()).isEqualTo(413);
        assertThat(reply.text()).contains("big.csv is larger than 1 MB");
    }

    @Test
    void aFileThatHadToMakeRoomIsAskedForAgain() {
        String first = server.upload("a.csv", "hours\n1\n2\n");
        IntStream.range(0, 3).forEach(i -> server.upload("b.csv", "1".repeat(LIMIT)));
        assertThat(server.post(
                                "answer",
                                form("fit", Map.of("model", "weibull", "data", Map.of("file", "a.csv")), first))
                        .text())
                .contains("needs the file a.csv");
    }

    @Test
    void tabsAtOnceGetTheirOwnAnswersFromFilesOfOneName() {
        List<CompletableFuture<Double>> tabs = IntStream.rangeClosed(1, 6)
                .mapToObj(tab -> CompletableFuture.supplyAsync(
                        () -> server.meanIn(server.fitOf(tab, 3 * tab)), work -> new Thread(work).start()))
                .toList();
        for (int tab = 1; tab <= tabs.size(); tab++) {
            assertThat(tabs.get(tab - 1).join()).isCloseTo(2 * tab, within(1e-8));
        }
    }

    @Test
    void onlyTheWholeTokenLetsARequestIn() {
        try (TestServer known = new TestServer(with(Gate.class, new Gate("abcd")))) {
            assertThat(known.send("GET /abcd/", known.host(), "").status()).isEqualTo(200);
            assertThat(known.send("GET /abcd", known.host(), "").text()).contains(" 302 ", "/abcd/");
            for (String path : List.of("/abc/", "/abcde/", "/ABCD/", "/page/abcd/")) {
                assertThat(known.send("GET " + path, known.host(), "").status())
                        .as(path)
                        .isEqualTo(403);
            }
        }
    }

    @Test
    void twoServersShareNoTokenAndNoFile() {
        try (TestServer one = new TestServer();
                TestServer other = new TestServer()) {
            String id = one.upload("a.csv", "hours\n1\n");
            assertThat(one.get("files/" + id).body()).isEqualTo("hours\n1\n");
            assertThat(other.get("files/" + id).status()).isEqualTo(404);
            assertThat(one.address.getPath()).matches("/[0-9a-f]{32}/");
            assertThat(other.send("GET " + one.address.getPath(), other.host(), "")
                            .status())
                    .isEqualTo(403);
        }
    }

    @Test
    void anExampleThatWasSpoiltIsLeftOut(@TempDir Path folder) {
        Run.write(folder, "a.yaml", "title: Spoilt\nmodel: [");
        Run.write(folder, "b.yaml", "title: Sound\nmodel: weibull\ndata: {file: b.csv}");
        Run.write(folder, "b.csv", "hours\n1\n2\n");
        Examples examples = new Examples(Workbench.load(), Optional.of(folder));
        try (TestServer edited = new TestServer(with(Examples.class, examples))) {
            assertThat(edited.get("declarations").body()).contains("Sound").doesNotContain("Spoilt");
            assertThat(edited.post("examples/0", "").body()).contains("b.yaml", "b.csv");
        }
    }

    @Test
    void aPortThatCannotBeHadIsRefused() {
        Run.of("serve", "--no-browser", "--port", address.getPort()).refuses(2, "is taken", "0 takes a free one");
        Run.of("serve", "--no-browser", "--port", "70000").refuses(2, "0 to 65535");
    }
}
