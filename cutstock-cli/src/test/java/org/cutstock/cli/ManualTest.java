package org.cutstock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the snippets of the pages on formats and the command line. A block with a name after its language is a file. */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+) ?(\\S*)\\R(.*?)^```");
    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|[^\\s\\\\]+");

    @TempDir
    Path folder;

    private String pages;
    private List<MatchResult> blocks;

    @BeforeEach
    void layOutTheFiles() throws IOException {
        pages = Files.readString(Run.PROJECT.resolve("docs/formats.md"))
                + Files.readString(Run.PROJECT.resolve("docs/command-line.md"))
                + Files.readString(Run.PROJECT.resolve("docs/reports.md"))
                + Files.readString(Run.PROJECT.resolve("docs/order-lists.md"));
        blocks = BLOCK.matcher(pages).results().toList();
        for (MatchResult block : blocks) {
            if (!block.group(2).isEmpty()) {
                Files.writeString(folder.resolve(block.group(2)), block.group(3));
            }
        }
    }

    private List<String> code(String language) {
        return blocks.stream()
                .filter(block -> block.group(1).equals(language))
                .map(block -> block.group(3))
                .toList();
    }

    private String located(String word) {
        return word.matches("[\\w/-]+\\.[a-z]+")
                ? (word.startsWith("samples/") ? Run.PROJECT : folder)
                        .resolve(word)
                        .toString()
                : word;
    }

    @Test
    void everyCommandSucceedsAndEveryFileIsUsed() {
        String script = String.join("", code("sh"));
        assertThat(blocks)
                .allSatisfy(block -> assertThat(block.group(2).isEmpty() ? "sh java" : script)
                        .contains(block.group(2).isEmpty() ? block.group(1) : block.group(2)));
        assertThat(Pattern.compile("(?<!\\\\)\\n").splitAsStream(script))
                .isNotEmpty()
                .allSatisfy(command -> {
                    assertThat(command).startsWith("bin/cutstock ");
                    Run run = Run.of(WORD.matcher(command)
                            .results()
                            .skip(1)
                            .map(word -> located(word.group().replace("\"", "")))
                            .toArray());
                    assertThat(run.status()).as("%s%n%s", command, run.err()).isZero();
                });
    }

    @Test
    void everyFlagIsInTheManual() {
        assertThat(Stream.of("plan", "convert", "check", "rest", "export")
                        .flatMap(command -> Pattern.compile("--[a-z-]+")
                                .matcher(Run.of(command, "--help").out())
                                .results())
                        .map(MatchResult::group))
                .contains("--seed")
                .allSatisfy(flag -> assertThat(pages).contains("`" + flag));
    }

    @Test
    void theJavaSnippetRuns() throws Exception {
        String body = Pattern.compile("(?<=Path\\.of\\(\")[^\"]+")
                .matcher(String.join("", code("java")).replaceAll("(?m)^import .*", ""))
                .replaceAll(name -> located(name.group()).replace('\\', '/'));
        Path source = Files.writeString(folder.resolve("Snippet.java"), """
                import java.nio.file.*;
                import org.cutstock.io.json.*;
                import org.cutstock.io.orders.*;
                import org.cutstock.io.plant.*;
                import org.cutstock.io.report.*;
                import org.cutstock.planner.*;
                import org.cutstock.problem.*;
                import org.cutstock.result.*;
                public class Snippet { public static void run() throws Exception {
                """ + body + "}}");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString()))
                .isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Snippet").getMethod("run").invoke(null);
        }
        assertThat(folder.resolve("grade-b.html")).content().contains("Pizza").doesNotContain("Washer");
    }
}
