package dev.perdure.app.internal.web;

import com.google.inject.Module;
import com.google.inject.util.Modules;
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

/** A server with some of its parts replaced. Requests are written out, since Java's client will not send a foreign Host. */
final class TestServer implements AutoCloseable {
    private static final Workbench WORKBENCH = Workbench.load();

    final URI address;
    private final PageServer server;

    record Reply(int status, String text) {
        String body() {
            return text.split("\r\n\r\n", 2)[1];
        }
    }

    TestServer(Module... replacements) {
        server = PageServer.start(
                Modules.override(new ServerWiring(WORKBENCH, Optional.empty())).with(replacements), 0);
        address = URI.create(server.address());
    }

    static <T> Module with(Class<T> part, T replacement) {
        return binder -> binder.bind(part).toInstance(replacement);
    }

    static String form(String question, Map<String, Object> study, String... files) {
        return JsonText.of(Map.of("question", question, "study", study, "files", List.of(files)));
    }

    String host() {
        return "Host: " + address.getAuthority();
    }

    Reply send(String line, String headers, String body) {
        return reply(open(line, headers, body));
    }

    Reply get(String path) {
        return send("GET " + address.getPath() + path, host(), "");
    }

    Reply post(String path, String body) {
        return reply(startPost(path, body));
    }

    /** The caller reads the reply, or hangs up. */
    Socket startPost(String path, String body) {
        return open(
                "POST " + address.getPath() + path,
                host() + "\r\nContent-Length: " + body.getBytes(StandardCharsets.UTF_8).length,
                body);
    }

    /** Returns the file's id. */
    String upload(String name, String content) {
        return post("files?name=" + name, content).text().replaceAll("(?s).*\"id\" ?: ?\"([^\"]+).*", "$1");
    }

    /** A form that fits the exponential law to these lives. */
    String fitOf(int first, int second) {
        return form(
                "fit",
                Map.of("model", "exponential", "intervals", "wald", "data", Map.of("file", "d.csv")),
                upload("d.csv", "hours\n" + first + "\n" + second));
    }

    double meanIn(String form) {
        return new Run(0, post("download/result", form).body(), "").number("parameters/mean/estimate");
    }

    private Socket open(String line, String headers, String body) {
        try {
            Socket socket = new Socket(address.getHost(), address.getPort());
            socket.setSoTimeout(120_000);
            socket.getOutputStream()
                    .write((line + " HTTP/1.0\r\n" + headers + "\r\n\r\n" + body).getBytes(StandardCharsets.UTF_8));
            return socket;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Reply reply(Socket socket) {
        try (socket) {
            String text = new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Reply(Integer.parseInt(text.substring(9, 12)), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        server.close();
    }
}
