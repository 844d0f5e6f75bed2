package org.cutstock.cli.screen;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Keeps other sites' pages, which run in the same browser, away from the screen, and bounds what a request may send. */
final class Guard {
    static final int MOST_MEGABYTES = 16;
    static final int MOST_BYTES = MOST_MEGABYTES << 20;

    static final String POLICY = "Content-Security-Policy";
    static final String DOCUMENT_POLICY =
            "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    /** The page runs only its own files, so text that slipped past escaping would still not run. */
    static final Map<String, String> HEADERS = Map.of(
            POLICY,
            "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; object-src 'none'",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            "X-Content-Type-Options",
            "nosniff",
            "Cache-Control",
            "no-store");

    /** Any port will do, since a tunnel may change it. Another name may have been pointed here by its owner. */
    private static final Pattern LOOPBACK = Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:[0-9]{1,5})?");

    private Guard() {}

    /** {@return the request, if it may be answered} */
    static Request admit(HttpExchange exchange) throws IOException {
        Headers headers = exchange.getRequestHeaders();
        List<String> hosts = headers.getOrDefault("Host", List.of());
        if (hosts.size() != 1 || !LOOPBACK.matcher(hosts.get(0)).matches()) {
            throw new Rejection(Rejection.FORBIDDEN, "The screen answers only as localhost or 127.0.0.1.");
        }
        boolean ownOrigin = headers.getOrDefault("Origin", List.of()).stream()
                .allMatch(("http://" + hosts.get(0))::equalsIgnoreCase);
        // A browser sends no Origin with a link or an image, but says whose page it is on. Any page may link to the
        // screen.
        boolean ownSite = exchange.getRequestURI().toString().equals("/")
                || List.of("same-origin", "none").containsAll(headers.getOrDefault("Sec-Fetch-Site", List.of()));
        if (!ownOrigin || !ownSite) {
            throw new Rejection(Rejection.FORBIDDEN, "The screen answers only its own page.");
        }
        return Request.of(exchange.getRequestURI(), bounded(exchange.getRequestBody()));
    }

    static byte[] bounded(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new Rejection(
                    Rejection.TOO_LARGE,
                    "The screen takes files of up to " + MOST_MEGABYTES + " MB. Use the plan command for larger ones.");
        }
        return bytes;
    }
}
