package org.cutstock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderListFlagsTest {
    private static final Path PLANT = Run.SAMPLES.resolve("plant");
    private static final String LIST = "a\t610\t1240\t3\t03/04/27\t100 400\tQuill\n";
    private static final String LETTERS = "--no-header --column width=B --column length=C --column quantity=D ";

    @TempDir
    Path folder;

    private static Run convert(String list, String flags, Object... more) {
        Stream<String> words = Stream.of(("convert - --rolls 2200 --conveyors 2 " + flags).split(" ", 0));
        return Run.withInput(list, Stream.concat(words, Stream.of(more)).toArray());
    }

    private static Problem problem(Run run) throws IOException {
        assertThat(run.status()).as(run.err()).isZero();
        return ProblemJson.read(new ByteArrayInputStream(run.out().getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void theSampleExportAndTablesMakeAWeekAndSayWhatWasRead() throws IOException {
        Run run = Run.of(Stream.concat(
                        Stream.of(
                                "convert",
                                PLANT.resolve("export.csv"),
                                "--machine",
                                PLANT.resolve("machine.json"),
                                "--until",
                                "19.03.2027",
                                "--look-ahead",
                                1,
                                "--merge",
                                "--label",
                                "Customer"),
                        Stream.of("upgrades", "grades", "stock", "papers")
                                .flatMap(table -> Stream.of("--" + table, PLANT.resolve(table + ".csv"))))
                .toArray());
        Problem week = problem(run);
        assertThat(week.calendar()).hasSize(5);
        assertThat(week.articles())
                .allMatch(article -> article.earliest().isPresent())
                .anyMatch(article -> article.lines().size() > 1)
                .anyMatch(article -> article.scores().size() == 2)
                .anyMatch(article -> article.labels().containsValue("Total Garden Care"));
        assertThat(week.grade("B-TT").orElseThrow().upgrades()).containsExactly("B-KT");
        assertThat(week.paper("WT140").orElseThrow().stock().orElseThrow()).hasSize(2);
        assertThat(run.err())
                .contains("Read 45 rows", "6 not picked", "'Open qty' as quantity", "stock.csv: Read 22 rows");
    }

    @Test
    void aSavedReadingTakesOneFlagAndOthersAddToIt() throws IOException {
        Path saved = folder.resolve("erp.json");
        Run first = convert(
                LIST,
                LETTERS
                        + "--column due=E --date-order mdy --column scores=F --pieces-per-unit 1000 --label G --save-reading",
                saved);
        Article article = problem(first).articles().get(0);
        assertThat(article.quantity()).isEqualTo(3000);
        assertThat(article.due()).contains(LocalDate.of(2027, 3, 4));
        assertThat(article.scores()).containsExactly(Length.mm(100), Length.mm(400));
        assertThat(convert(LIST, "--reading", saved)).isEqualTo(first);
        assertThat(problem(convert(LIST, "--date-order dmy --reading", saved))
                        .articles()
                        .get(0)
                        .due())
                .contains(LocalDate.of(2027, 4, 3));
    }

    @Test
    void aReadingIsNeverSavedOverAnInput() throws IOException {
        Path list = Files.copy(Run.SAMPLES.resolve("orders.csv"), folder.resolve("orders.csv"));
        assertThat(Run.of("convert", list, "--rolls", 2200, "--conveyors", 2, "--save-reading", list)
                        .err())
                .contains("also an input");
        assertThat(list).hasSameBinaryContentAs(Run.SAMPLES.resolve("orders.csv"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --column due=E                          | --date-order
            --from 3/4/27                           | 2027-04-03 or 2027-03-04
            --from 2027-03-16 --until 2027-03-15    | is after
            --look-ahead -1                         | 0 or more
            --pieces-per-unit 0                     | 1 or more
            --column colour=G                       | scoreType
            --label Customer                        | from A to G
            --reading absent.json                   | no such file
            """)
    void aBadFlagIsRefusedWithItsRemedy(String flags, String remedy) {
        Run run = convert(LIST, LETTERS + flags);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(remedy);
    }

    @Test
    void aProblemFileTakesTablesButNoFlagOfAList() throws IOException {
        Path machine = PLANT.resolve("machine.json");
        assertThat(problem(Run.of(
                                "convert", machine, "--papers", PLANT.resolve("papers.csv"), "--decimal-mark", "point"))
                        .papers())
                .hasSize(6);
        assertThat(Run.of("convert", machine, "--merge").err()).contains("for order lists");
    }
}
