package org.cutstock.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class ServeCommandTest {
    /** Serves, fetches one path, and ends with Ctrl-C. */
    private static String served(String path, Object... args) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), out, err, false);
        String[] line = Stream.concat(
                        Stream.of("serve", "--port", "0"), Stream.of(args).map(String::valueOf))
                .toArray(String[]::new);
        CompletableFuture<Integer> status = CompletableFuture.supplyAsync(() -> Main.run(terminal, line));
        while (out.size() == 0) {
            assertThat(status).as(err.toString(UTF_8)).isNotDone();
            Thread.sleep(10);
        }
        URI address = URI.create(
                out.toString(UTF_8).replace("The planning screen is at", "").strip());
        try (InputStream in =
                address.resolve(path).toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
            return new String(in.readAllBytes(), UTF_8);
        } finally {
            terminal.interrupt();
            assertThat(status.get()).isZero();
        }
    }

    @Test
    void aFileAloneOpensThoughItLacksAMachine() throws Exception {
        assertThat(served("api/state", Run.SAMPLES.resolve("orders.csv"))).contains("no rolls", "Opened orders.csv");
    }

    @Test
    void flagsAmendTheFileOrStandAlone() throws Exception {
        assertThat(served("api/draft", Run.SAMPLES.resolve("orders.json"), "--rolls", "2345"))
                .contains("2345", "Pizza");
        assertThat(served("api/draft", "--machine", Run.SAMPLES.resolve("machine.json")))
                .contains("2450");
    }

    @Test
    void aSavedPlanOpensWithItsProblem(@TempDir Path folder) throws Exception {
        Path problem = Files.writeString(folder.resolve("one.json"), """
                {"machine": {"conveyors": 1}, "rolls": [{"width": 900}],
                 "articles": [{"id": "a", "width": 300, "length": 500, "quantity": 30}]}""");
        Path plan = Files.writeString(folder.resolve("plan.json"), """
                {"series": [{"rollWidth": 900, "repetitions": 15, "stripes": [{"article": "a", "count": 2}]}]}""");
        assertThat(served("api/plan", problem, "--start", plan)).contains("2 x a on 900 mm");
    }

    @Test
    void aWorkspaceThatCannotBeUsedIsNamed(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("workspace.json"), "{\"format\": \"cutstock-workspace/9\"}");
        Run run = Run.of("serve", "--port", "0", "--workspace", folder);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(folder.toString(), "cutstock-workspace/9");
        assertThat(Run.of("serve", "--port", "0", "--workspace", file).err()).contains("Give a folder");
    }

    @Test
    void aPortThatIsTakenAndAFileThatIsMissingAreNamed() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            Run run = Run.of("serve", "--port", taken.getLocalPort());
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("Cannot listen on port " + taken.getLocalPort());
        }
        assertThat(Run.of("serve", "--port", "70000").err()).contains("from 0 to 65535");
        assertThat(Run.of("serve", "--port", "0", "absent.json").err()).contains("absent.json", "no such file");
    }
}
