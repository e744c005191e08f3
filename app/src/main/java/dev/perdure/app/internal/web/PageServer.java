package dev.perdure.app.internal.web;

import com.google.inject.Guice;
import com.google.inject.Inject;
import com.google.inject.Module;
import dev.perdure.analysis.file.InputFile;
import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.study.Progress;
import dev.perdure.workbench.JsonText;
import dev.perdure.workbench.Workbench;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import io.javalin.util.JavalinBindException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The page and what it calls, on the loopback address. */
public final class PageServer implements AutoCloseable {
    static final String LOOPBACK = "127.0.0.1";

    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

    private final Workbench workbench;
    private final Examples examples;
    private final Uploads uploads;
    private final Gate gate;
    private final Jobs jobs;
    private final Answerer answerer;
    private final Javalin server;

    @Inject
    PageServer(Workbench workbench, Examples examples, Uploads uploads, Gate gate, Jobs jobs, Answerer answerer) {
        this.workbench = workbench;
        this.examples = examples;
        this.uploads = uploads;
        this.gate = gate;
        this.jobs = jobs;
        this.answerer = answerer;
        server = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.http.compressionStrategy = CompressionStrategy.NONE;
            config.http.maxRequestSize = Submission.LARGEST;
            route(config.routes);
        });
    }

    /** Port 0 takes a free one. */
    public static PageServer start(Workbench workbench, Optional<Path> examples, int port) {
        return start(new ServerWiring(workbench, examples), port);
    }

    /** The port is taken outside the injector, which would wrap its refusal. */
    static PageServer start(Module parts, int port) {
        PageServer page = Guice.createInjector(parts).getInstance(PageServer.class);
        try {
            page.server.start(LOOPBACK, port);
        } catch (JavalinBindException e) {
            throw Notice.of("port-taken", "Port " + port + " is taken, or not yours to use.")
                    .mend("Name another; 0 takes a free one.")
                    .badInput(e);
        }
        return page;
    }

    /** With the token. */
    public String address() {
        return "http://" + LOOPBACK + ":" + server.port() + gate.root();
    }

    @Override
    public void close() {
        server.stop();
    }

    private void route(RoutesConfig routes) {
        String root = gate.root();
        routes.before(gate::check);
        routes.get(root, this::page);
        routes.get(root + "page/{name}", request -> asset(request, request.pathParam("name")));
        routes.get(root + "declarations", this::declarations);
        routes.post(root + "files", this::upload);
        routes.get(root + "files/{id}", this::file);
        routes.post(root + "examples/{number}", this::example);
        routes.post(root + "answer", this::answer);
        routes.post(root + "download/{what}", this::download);
        routes.exception(
                Exception.class,
                (fault, request) -> json(
                        request.status(HttpStatus.BAD_REQUEST),
                        Map.of("refusal", new PageWords(List.of()).refusal(fault))));
    }

    private static void json(Context request, Object tree) {
        request.contentType("application/json; charset=utf-8")
                .result(JsonText.of(tree).getBytes(StandardCharsets.UTF_8));
    }

    /** The page's own addresses are relative, and need the closing slash. */
    private void page(Context request) {
        if (request.path().endsWith("/")) {
            asset(request, "index.html");
        } else {
            request.redirect(gate.root());
        }
    }

    private static void asset(Context request, String name) {
        String type = name.matches("[a-z]+\\.[a-z]+") ? TYPES.get(name.substring(name.indexOf('.') + 1)) : null;
        InputStream content = type == null ? null : PageServer.class.getResourceAsStream(name);
        if (content == null) {
            throw new NotFoundResponse();
        }
        request.contentType(type + "; charset=utf-8").result(content);
    }

    private void declarations(Context request) {
        Map<String, Object> all =
                new HashMap<>(Declarations.of(workbench.engine().catalog()));
        all.putAll(Map.of("examples", examples.list(), "uploadLimit", uploads.limit()));
        json(request, all);
    }

    private Map<String, Object> receive(String name, long size, InputStream content) throws IOException {
        String id = uploads.add(name, size, content);
        return Arrival.of(workbench, id, uploads.get(id).orElseThrow());
    }

    /** A file that is not what it seems is an everyday event, so its refusal is an answer like any other. */
    private void upload(Context request) throws IOException {
        try {
            json(
                    request,
                    receive(
                            Objects.requireNonNullElse(request.queryParam("name"), ""),
                            request.req().getContentLengthLong(),
                            request.bodyInputStream()));
        } catch (InputException e) {
            if (e.notice().code().equals(Uploads.TOO_LARGE)) {
                request.status(HttpStatus.CONTENT_TOO_LARGE).header("Connection", "close");
            }
            json(request, Map.of("refusal", PageWords.ofFile(e.notice())));
        }
    }

    private void file(Context request) throws IOException {
        attach(
                request,
                uploads.get(request.pathParam("id"))
                        .orElseThrow(NotFoundResponse::new)
                        .open());
    }

    /** A user's text must never be shown as a page of this origin. */
    private static void attach(Context request, InputStream content) {
        request.contentType("application/octet-stream")
                .header("Content-Disposition", "attachment")
                .result(content);
    }

    private void example(Context request) throws IOException {
        List<Object> arrivals = new ArrayList<>();
        for (InputFile file : examples.files(request.pathParam("number"))) {
            try (InputStream content = file.open()) {
                arrivals.add(receive(file.name(), -1, content));
            }
        }
        json(request, arrivals);
    }

    private void answer(Context request) throws IOException {
        Submission form = Submission.read(workbench, uploads, request.bodyAsBytes());
        request.contentType("application/octet-stream");
        jobs.stream(
                job -> answerer.answer(form, job, job::send),
                new PageWords(form.analysis().keys()),
                request.res().getOutputStream());
    }

    private void download(Context request) {
        Answerer.Finished finished =
                answerer.finish(Submission.read(workbench, uploads, request.bodyAsBytes()), Progress.NONE, found -> {});
        String what = request.pathParam("what");
        String text =
                switch (what) {
                    case "report" -> finished.result().report();
                    case "result" -> finished.result().json();
                    case "study" -> finished.ran().text();
                    default -> finished.result().export(what);
                };
        attach(request, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }
}
