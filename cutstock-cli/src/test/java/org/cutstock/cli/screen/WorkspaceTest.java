package org.cutstock.cli.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.cutstock.planner.Planner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class WorkspaceTest {
    private static final Planner PLANNER = Planner.builder().workLimit(30).build();

    @TempDir
    Path folder;

    private Screen serve() throws IOException {
        return new Screen(0, PLANNER, folder);
    }

    @Test
    void theOrdersThePlanItsDecisionsAndAHalfCorrectedCellOpenAgain() throws Exception {
        String draft;
        Client.Answer plan;
        try (Screen screen = serve()) {
            Client client = new Client(screen.address());
            client.post("sample?week=1").ok();
            client.finish("plan");
            client.post("steer?do=freeze&runs=2").ok();
            client.post("steer?do=pin&run=5").ok();
            client.type("articles/0/quantity", "12OO").ok();
            draft = client.get("/api/draft").text();
            plan = client.get("/download/plan.json");
        }
        try (Screen screen = serve()) {
            Client client = new Client(screen.address());
            assertThat(client.get("/api/draft").text()).isEqualTo(draft);
            for (String part : List.of("series", "restrictions")) {
                assertThat(client.get("/download/plan.json").at(part))
                        .isNotNull()
                        .isEqualTo(plan.at(part));
            }
            assertThat(client.get("/api/week").at("frozen")).isEqualTo("2");
            assertThat(client.state().at("faults", 0, "place")).isEqualTo("articles[0].quantity");
            assertThat(client.state().at("workspace")).isEqualTo(folder.toString());
        }
    }

    @Test
    void anUndoIsKeptLikeAnyOtherChange() throws IOException {
        try (Screen screen = serve()) {
            Client client = new Client(screen.address());
            client.open("book.json", Client.BOOK).ok();
            client.type("articles/0/quantity", "7").ok();
            client.post("undo").ok();
        }
        try (Screen screen = serve()) {
            assertThat(new Client(screen.address()).get("/api/draft").at("articles", 0, "quantity"))
                    .isEqualTo("1000");
        }
    }

    @Test
    void aServerThatIsKilledAmidChangesLosesNoneThatItAnsweredAndLeavesNoLock() throws Exception {
        Path book = Files.writeString(folder.resolve("book.json"), Client.BOOK);
        AtomicInteger answered = new AtomicInteger();
        CompletableFuture<Void> typing;
        try (ServerProcess server = new ServerProcess(folder, book.toString())) {
            Client client = new Client(server.address());
            assertThatThrownBy(this::serve).hasMessageContaining("Another server");
            typing = CompletableFuture.runAsync(() -> {
                try {
                    while (true) {
                        client.type("articles/0/quantity", Integer.toString(answered.get() + 1))
                                .ok();
                        answered.incrementAndGet();
                    }
                } catch (IOException killed) {
                    throw new UncheckedIOException(killed);
                }
            });
            while (answered.get() < 20) {
                assertThat(typing).isNotDone();
                Thread.sleep(1);
            }
        }
        assertThat(typing).failsWithin(Duration.ofSeconds(30));
        // The same command again, whose file must not replace the work.
        try (ServerProcess server = new ServerProcess(folder, book.toString())) {
            Object kept = new Client(server.address()).get("/api/draft").at("articles", 0, "quantity");
            assertThat(Integer.parseInt(kept.toString())).isBetween(answered.get(), answered.get() + 1);
        }
    }

    @Test
    void halfAFileFromACrashIsPassedOver() throws IOException {
        try (Screen screen = serve()) {
            new Client(screen.address()).open("book.json", Client.BOOK).ok();
        }
        Files.writeString(folder.resolve(Workspace.NEXT), "{\"format\": \"cutst" + " ".repeat(100_000));
        try (Screen screen = serve()) {
            new Client(screen.address()).type("articles/1/id", "cover").ok();
        }
        try (Screen screen = serve()) {
            assertThat(new Client(screen.address()).get("/api/draft").text()).contains("box", "cover");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sample", "undo", "plan"})
    void onAFullDiskAChangeIsRefusedAndWorksOnceThereIsRoom(String change) throws Exception {
        Path full = Path.of("/dev/full");
        assumeTrue(Files.isWritable(full), "This system has no device that is always full.");
        try (Screen screen = serve()) {
            Client client = new Client(screen.address());
            client.open("book.json", Client.BOOK).ok();
            String kept = Files.readString(folder.resolve(Workspace.FILE));
            Files.createSymbolicLink(folder.resolve(Workspace.NEXT), full);

            String refusal = change.equals("plan")
                    ? client.finish(change).at("failure", "message").toString()
                    : client.post(change).refusal(507);
            assertThat(refusal).contains("cannot be saved", folder.toString());
            assertThat(client.state().at("undo")).isEqualTo("Opened book.json");
            assertThat(folder.resolve(Workspace.FILE)).hasContent(kept);

            assertThat(client.finish(change).at("undo")).isNotEqualTo("Opened book.json");
            assertThat(folder.resolve(Workspace.FILE)).content().isNotEqualTo(kept);
        }
    }

    @Test
    void aSecondServerIsRefusedUntilTheFirstHasEnded() throws IOException {
        try (Screen first = serve()) {
            assertThatThrownBy(this::serve).hasMessageContaining("Another server is working in this folder");
            new Client(first.address()).post("sample").ok();
        }
        try (Screen second = serve()) {
            assertThat(second.hasWork()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cutstock-workspace/1|cutstock-workspace/2|is of format 'cutstock-workspace/2'",
                "\"draft\":{|\"draft\":|is damaged",
                "\"draft\"|\"other\"|is damaged",
                "\"repetitions\"|\"times\"|is damaged"
            })
    void aFileOfAnotherFormatOrWithDamageIsRefusedAndLeftAsItIs(String was, String now, String message)
            throws Exception {
        try (Screen screen = serve()) {
            Client client = new Client(screen.address());
            client.open("book.json", Client.BOOK).ok();
            client.finish("plan");
        }
        Path file = folder.resolve(Workspace.FILE);
        String changed = Files.readString(file).replace(was, now);
        Files.writeString(file, changed);
        assertThatThrownBy(this::serve).hasMessageContaining(message);
        assertThat(file).hasContent(changed);
    }

    @Test
    void aWorkspaceOfFormatOneOpens() throws IOException {
        Files.copy(Path.of("src/test/resources/workspace1", Workspace.FILE), folder.resolve(Workspace.FILE));
        try (Screen screen = serve()) {
            Client client = new Client(screen.address());
            assertThat(client.state().at("stale")).isEqualTo("false");
            assertThat(client.get("/api/week").at("frozen")).isEqualTo("1");
            Client.Answer preview = client.upload("preview?name=next.csv", "Job,Slit,Chop,Run\nbox,1300,1000,900\n");
            assertThat(preview.at("remembered")).isEqualTo("true");
            assertThat(preview.at("merge", "changed", 0, "cells", 0, "to")).isEqualTo("900");
        }
    }
}
