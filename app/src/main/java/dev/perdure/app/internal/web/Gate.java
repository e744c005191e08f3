package dev.perdure.app.internal.web;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/**
 * Lets in this server's own page and nothing else. Any site that the user visits can send requests to a local port, so the
 * loopback address alone keeps nobody out. The token is the first part of every path: a cookie would go to every other port too.
 */
final class Gate {
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
            + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private final String token;

    Gate(String token) {
        this.token = token;
    }

    static Gate withRandomToken() {
        byte[] secret = new byte[16];
        new SecureRandom().nextBytes(secret);
        return new Gate(HexFormat.of().formatHex(secret));
    }

    String root() {
        return "/" + token + "/";
    }

    void check(Context request) {
        request.header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        int port = request.req().getLocalPort();
        String suffix = port == 80 ? "" : ":" + port;
        String host = String.valueOf(request.header("Host")).toLowerCase(Locale.ROOT);
        String origin = request.header("Origin");
        if (!List.of(PageServer.LOOPBACK + suffix, "localhost" + suffix).contains(host)
                || (origin != null && !origin.equals("http://" + host))) {
            throw new ForbiddenResponse("Perdure answers its own page alone.");
        }
        String[] parts = request.path().split("/", 3);
        if (parts.length < 2
                || !MessageDigest.isEqual(
                        parts[1].getBytes(StandardCharsets.UTF_8), token.getBytes(StandardCharsets.UTF_8))) {
            throw new ForbiddenResponse(
                    "Open the whole address that 'perdure serve' printed. It changes at each start.");
        }
    }
}
