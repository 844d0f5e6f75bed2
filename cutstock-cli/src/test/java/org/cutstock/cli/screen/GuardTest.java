package org.cutstock.cli.screen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cutstock.planner.Planner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuardTest extends Served {
    private static final byte[] EMPTY = new byte[0];

    /** A search of the sample goes on until it is stopped. */
    @Override
    Planner planner() {
        return Planner.builder().workLimit(100_000_000).threads(1).build();
    }

    @Test
    void withoutAWorkspaceThePageIsToldOfNone() throws IOException {
        assertThat(client.state().at("workspace")).isNull();
    }

    @Test
    void itListensOnLoopbackAlone() {
        assertThat(screen.address().getHost()).isEqualTo("127.0.0.1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Host: shop.example", "Host: localhost.shop.example:80", "Host: ", "Accept: */*"})
    void aForeignOrMissingHostIsRefused(String header) throws IOException {
        assertThat(client.send("GET /", EMPTY, header).refusal(403)).contains("only as localhost");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Origin: http://shop.example",
                "Origin: http://127.0.0.1:1",
                "Origin: null",
                "Sec-Fetch-Site: cross-site",
                "Sec-Fetch-Site: same-site"
            })
    void anotherPageCanNeitherChangeNorReadTheWork(String header) throws IOException {
        Object revision = client.state().at("revision");
        client.send("POST /api/sample?revision=" + revision, EMPTY, client.host(), header)
                .refusal(403);
        client.send("GET /download/problem", EMPTY, client.host(), header).refusal(403);
        assertThat(client.state().at("revision")).isEqualTo(revision);
    }

    @Test
    void itsOwnPageIsAnsweredThroughATunnelAndAnyPageMayLinkToIt() throws IOException {
        client.send("GET /api/state", EMPTY, "Host: localhost:9000", "Origin: http://localhost:9000")
                .ok();
        assertThat(client.send("GET /", EMPTY, client.host(), "Sec-Fetch-Site: cross-site")
                        .ok()
                        .head())
                .contains("default-src 'self'", "frame-ancestors 'none'", "nosniff")
                .doesNotContainIgnoringCase("access-control-allow");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/../pom.xml", "/%2e%2e/pom.xml", "/Screen.class", "/download/../pom.xml", "/api/sample"})
    void aGetReachesOnlyWhatIsListed(String path) throws IOException {
        client.get(path).refusal(404);
    }

    @Test
    void theNameOfAnUploadIsNeverTakenForAPath(@TempDir Path folder) throws IOException {
        Path existing = Files.writeString(folder.resolve("book.json"), Client.BOOK);
        assertThat(client.open(existing.toString(), "").refusal(422)).contains("The file is empty");

        client.open(folder.resolve("new.json").toString(), Client.BOOK).ok();
        assertThat(client.state().at("name")).isEqualTo("new");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactly(existing);
        }
    }

    @Test
    void usersTextStaysTextInThePageAndInHeaders() throws Exception {
        client.open("<i>\"\r\nX-Extra: 1.json", Client.BOOK.replace("lid", "<script>lid"))
                .ok();
        client.finish("plan?method=lp");
        assertThat(client.get("/api/plan").at("report").toString())
                .contains("&lt;script&gt;lid", "&lt;i&gt;")
                .doesNotContain("<script", "<i>");
        assertThat(client.get("/download/plan.txt").ok().head())
                .contains("attachment; filename*=UTF-8''%3Ci%3E%22%20%20X-Extra%3A%201.plan.txt");
    }

    @Test
    void anUploadPastTheLimitsIsRefusedAndTheWorkStays() throws IOException {
        client.open("book.json", Client.BOOK).ok();
        assertThat(client.post("open?name=big.csv", new byte[Guard.MOST_BYTES + 1])
                        .refusal(413))
                .contains("16 MB");
        assertThat(client.open("long.csv", "width,length,quantity\n" + "500,800,10\n".repeat(3001))
                        .refusal(413))
                .contains("3001 rows");
        assertThat(client.state().at("name")).isEqualTo("book");
    }

    @Test
    void oneSearchRunsAtATimeAndStoppingItGivesItsBestPlan() throws Exception {
        client.post("sample").ok();
        client.post("plan").ok();
        assertThat(client.post("plan").refusal(409)).contains("A plan is being made");
        client.edit("typed", Client.BOOK).refusal(409);
        while (client.state().at("search", "best") == null) {
            Thread.sleep(10);
        }
        assertThat(client.finish("stop").at("undo")).isEqualTo("Planned");
        assertThat(client.get("/download/plan.json").at("stopReason")).isEqualTo("CANCELLED");
    }

    @Test
    void aChangeFromAWindowThatIsOutOfDateIsRefused() throws IOException {
        Object seen = client.state().at("revision");
        client.open("book.json", Client.BOOK).ok();
        assertThat(client.send("POST /api/undo?revision=" + seen, EMPTY, client.host())
                        .refusal(409))
                .contains("Another window");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "0", "9,1x0", "0,1x9", "0,0x1", "0,x", "0,-1x0", "0,99999999999x0", "0,50000x0,50000x0"})
    void aSchemaThatMakesNoSenseGetsAMessage(String key) throws Exception {
        client.open("book.json", Client.BOOK).ok();
        client.finish("plan?method=lp");
        assertThat(client.post("step?do=add&schema=" + URLEncoder.encode(key, UTF_8))
                        .status())
                .isIn(400, 422);
    }

    @Test
    void thePageNamesNothingOutsideAndAllItsFilesAreServed() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/resources/org/cutstock/cli/screen"))) {
            for (Path file : files.toList()) {
                String served = client.get("/" + file.getFileName().toString().replace("index.html", ""))
                        .ok()
                        .text();
                assertThat(served.replace("xmlns=\"http://www.w3.org/2000/svg\"", ""))
                        .doesNotContain("://");
            }
        }
    }
}
