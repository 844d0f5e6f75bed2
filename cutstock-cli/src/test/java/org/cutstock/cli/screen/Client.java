package org.cutstock.cli.screen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import org.cutstock.io.json.CheckedPlan;
import org.cutstock.io.json.PlanJson;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.plan.Plan;

/** Speaks plain HTTP to a screen, so that a test can set any header and any path. */
final class Client {
    /** In the LP's plan, the second series is short, and dropping it leaves too few lids. */
    static final String BOOK = """
            {"machine": {"conveyors": 2, "minSeriesLength": "80 m"},
             "rolls": [{"width": 2000}, {"width": "1.5 m"}],
             "articles": [{"id": "box", "width": 1300, "length": 1000, "quantity": 1000},
                          {"id": "lid", "width": 700, "length": 1000, "quantity": 1100}]}
            """;

    record Answer(int status, String head, String text) {
        /** Follows keys and indices into the JSON; null where a key is absent. */
        Object at(Object... path) {
            Object value = Json.read(("{\"all\":" + text + "}").getBytes(UTF_8))
                    .orElseThrow()
                    .get("all");
            for (Object step : path) {
                value = step instanceof Integer index ? ((List<?>) value).get(index) : ((Map<?, ?>) value).get(step);
            }
            return value instanceof Boolean ? value.toString() : value;
        }

        Answer ok() {
            assertThat(status).as(text).isEqualTo(200);
            return this;
        }

        String refusal(int expected) {
            assertThat(status).as(text).isEqualTo(expected);
            return text;
        }
    }

    private final URI address;

    Client(URI address) {
        this.address = address;
    }

    String host() {
        return "Host: " + address.getAuthority();
    }

    Answer send(String line, byte[] body, String... headers) throws IOException {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            String head = line + " HTTP/1.1\r\nConnection: close\r\nContent-Length: " + body.length + "\r\n"
                    + String.join("\r\n", headers) + "\r\n\r\n";
            socket.getOutputStream().write(head.getBytes(UTF_8));
            socket.getOutputStream().write(body);
            String text = new String(socket.getInputStream().readAllBytes(), UTF_8);
            int end = text.indexOf("\r\n\r\n") + 4;
            return new Answer(Integer.parseInt(text.substring(9, 12)), text.substring(0, end), text.substring(end));
        }
    }

    Answer get(String path) throws IOException {
        return send("GET " + path, new byte[0], host());
    }

    Answer state() throws IOException {
        return get("/api/state").ok();
    }

    Answer post(String path, byte[] body) throws IOException {
        String revision = (path.contains("?") ? "&" : "?") + "revision=" + state().at("revision");
        return send("POST /api/" + path + revision, body, host());
    }

    Answer post(String path) throws IOException {
        return post(path, new byte[0]);
    }

    Answer open(String name, String content) throws IOException {
        return post("open?name=" + URLEncoder.encode(name, UTF_8), content.getBytes(UTF_8));
    }

    Answer edit(String what, String draft) throws IOException {
        return post("draft?what=" + what, draft.getBytes(UTF_8));
    }

    Answer upload(String path, String content) throws IOException {
        return post(path, content.getBytes(UTF_8));
    }

    /** Types into one cell, whose path is as in articles/0/width. */
    Answer type(String cell, String text) throws IOException {
        return type("edit", Map.of(cell, text));
    }

    Answer type(String route, Map<String, String> cells) throws IOException {
        List<?> edits = cells.entrySet().stream()
                .map(cell -> Map.of("path", List.of(cell.getKey().split("/", -1)), "text", cell.getValue()))
                .toList();
        return post(route + "?what=Typed", Json.write(Map.of("edits", edits)));
    }

    /** Downloads the plan, and checks it against the problem as it stands in the tables. */
    Plan checkedPlan() throws IOException {
        CheckedPlan checked =
                PlanJson.check(download("/download/plan.json"), ProblemJson.read(download("/download/problem")));
        assertThat(checked.violations()).isEmpty();
        return checked.result().plan();
    }

    private InputStream download(String path) throws IOException {
        return new ByteArrayInputStream(get(path).ok().text().getBytes(UTF_8));
    }

    /** Starts or stops a search, and gives the state after it. */
    Answer finish(String path) throws IOException, InterruptedException {
        Answer state = post(path).ok();
        while (state.at("search") != null) {
            Thread.sleep(10);
            state = state();
        }
        return state;
    }
}
