package org.cutstock.cli.screen;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.util.Map;
import org.cutstock.io.WholeFile.Content;

/** An answer, whole before any of it is sent. */
final class Response {
    private static final int OK = 200;
    private static final String TYPE = "Content-Type";
    private static final String JSON = "application/json";

    private final int status;
    private final Map<String, String> headers;
    private final byte[] body;

    private Response(int status, Map<String, String> headers, byte[] body) {
        this.status = status;
        this.headers = headers;
        this.body = body;
    }

    static Response of(String mediaType, byte[] body) {
        return new Response(OK, Map.of(TYPE, mediaType), body);
    }

    static Response json(Object view) {
        return of(JSON, Json.write(view));
    }

    static Response of(Rejection rejection) {
        return new Response(rejection.status, Map.of(TYPE, JSON), Json.write(DeskView.of(rejection)));
    }

    static Response download(String fileName, String mediaType, Content content) {
        String encoded = URLEncoder.encode(fileName, UTF_8).replace("+", "%20").replace("*", "%2A");
        return new Response(
                OK,
                Map.of(TYPE, mediaType, "Content-Disposition", "attachment; filename*=UTF-8''" + encoded),
                bytesOf(content));
    }

    /** {@return a page of the library's, which has its style within it and runs no script} */
    static Response document(Content content) {
        return new Response(
                OK, Map.of(TYPE, "text/html; charset=utf-8", Guard.POLICY, Guard.DOCUMENT_POLICY), bytesOf(content));
    }

    static byte[] bytesOf(Content content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            content.writeTo(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    void send(HttpExchange exchange) throws IOException {
        Guard.HEADERS.forEach(exchange.getResponseHeaders()::set);
        headers.forEach(exchange.getResponseHeaders()::set);
        boolean bodiless = exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, bodiless ? -1 : body.length);
        if (!bodiless) {
            exchange.getResponseBody().write(body);
        }
    }
}
