package org.cutstock.cli.screen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cutstock.cli.Main;

/** {@code cutstock serve} in a process of its own, which can be killed. */
final class ServerProcess implements AutoCloseable {
    private final Process process;

    ServerProcess(Path workspace, String... more) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "serve",
                "--port=0",
                "--work-limit=50",
                "--workspace=" + workspace));
        command.addAll(List.of(more));
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    /** Waits until it serves. */
    URI address() throws IOException {
        BufferedReader output = process.inputReader(UTF_8);
        List<String> said = new ArrayList<>();
        String line = output.readLine();
        for (; line != null && !line.contains("http://"); line = output.readLine()) {
            said.add(line);
        }
        assertThat(line).as("The address, after %s", said).isNotNull();
        return URI.create(line.substring(line.indexOf("http://")));
    }

    /** On Unix this is kill -9. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
