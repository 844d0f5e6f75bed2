package org.cutstock.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cutstock.bench.books.CorrugatorBooks;
import org.cutstock.bench.books.ShopBooks;
import org.cutstock.bench.section.Section;
import org.cutstock.io.json.ProblemJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(String... args) {
        return Bench.run(new PrintWriter(out), new PrintWriter(err), args);
    }

    @Test
    void everySectionPrintsItsTableAtASmallScale() {
        assertThat(run("--scale", "0.003", "--limits", "0.1", "--peer-time", "5"))
                .isZero();
        assertThat(out.toString().lines().filter(line -> line.startsWith("## ")))
                .hasSameSizeAs(Section.values());
        assertThat(out.toString())
                .containsPattern("\\| plant-1 \\| [\\d,]+ (\\| [\\d.]+ % \\(\\d+\\) ){3}\\|")
                .contains(
                        "| growth |",
                        "| triplets-3 | 4 of 4 |",
                        "| priced-1 |",
                        "| shop-3 |",
                        "| shop-5 | Both |",
                        "| CSV | 120 |",
                        "| XLSX | 1,200 |");
    }

    @Test
    void aFolderOfProblemFilesReplacesTheGeneratedBooks(@TempDir Path folder) throws IOException {
        ProblemJson.write(CorrugatorBooks.plant(6, 1).problem(), folder.resolve("monday.json"));
        Files.writeString(folder.resolve("notes.json"), "{\"shift\": 2}");
        assertThat(run("--books", folder.toString(), "--sections", "navigator", "--limits", "0.01"))
                .isZero();
        assertThat(out.toString()).contains("| monday |").doesNotContain("plant-", "MIP");
        assertThat(err.toString()).contains("Passed over", "notes.json");
    }

    @Test
    void aGeneratedBookIsWrittenAsTheTablesUseIt(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("day.json");
        assertThat(run("write", "shop", "140", file.toString())).isZero();
        assertThat(ProblemJson.read(file)).isEqualTo(ShopBooks.of(140, 140).problem());
    }

    @Test
    void aBadFlagIsNamed() {
        assertThat(run("--peer-time", "0")).isEqualTo(2);
        assertThat(err.toString()).contains("--peer-time is 0.0. Give a number above zero.");
    }

    @Test
    void theSoakCountsItsProblems() {
        assertThat(run("soak", "--seed", "1", "--count", "2", "--work", "5")).isZero();
        assertThat(out.toString()).contains("2 of 2 problems, 0 failed");
    }
}
