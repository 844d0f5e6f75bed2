package org.cutstock.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cutstock.cli.Run.SAMPLES;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    private static final String PROBLEM = """
            {"machine": {"conveyors": 2, "edgeTrim": 20}, "rolls": [{"width": 2000}],
             "articles": [{"id": "pad", "width": 900, "length": 500, "quantity": 200}]}""";
    private static final String PLAN = """
            {"series": [{"rollWidth": 2000, "repetitions": 100, "stripes": [{"article": "pad", "count": 2}]}]}""";
    private static final String LIST = "id,width,length,quantity\npad,35 1/2,20,200\n";

    @TempDir
    Path folder;

    private Path problem;

    @BeforeEach
    void writeTheProblem() throws IOException {
        problem = file("problem.json", PROBLEM);
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aPlanGoesToStandardOutputAsText() {
        Run run = Run.of("plan", problem);
        assertThat(run.status()).isZero();
        assertThat(run.out()).containsPattern("Consumed area +100.00");
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "plan.JSON,{",
        "plan.html,<!DOCTYPE",
        "plan.csv,Series",
        "plan.xlsx,PK",
        "plan.txt,The plan",
        "plan,The plan"
    })
    void theExtensionSetsTheFormat(String name, String start) throws IOException {
        assertThat(Run.of("plan", problem, "--output", folder.resolve(name))).isEqualTo(new Run(0, "", ""));
        assertThat(Files.readAllBytes(folder.resolve(name))).asString().startsWith(start);
    }

    @Test
    void noInputIsWrittenOver() throws IOException {
        Path list = file("orders.csv", LIST);
        Path link = Files.createLink(folder.resolve("same.json"), problem);
        assertThat(Stream.of(
                        Run.of("plan", problem, "--output", link),
                        Run.of("convert", list, "--machine", problem, "--output", folder.resolve("./problem.json")),
                        Run.of("export", problem, "--output", problem)))
                .allSatisfy(run -> assertThat(run.err()).contains("also an input"));
        assertThat(problem).hasContent(PROBLEM);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --format pdf                | pdf
            --output plan.pdf           | names no format
            --output nowhere/plan.txt   | folder does not exist
            --time-limit soon           | 'soon'
            --threads 0                 | threads is 0
            --overrun 10                | 10%
            --edge-trim wide            | --edge-trim
            --conveyors 0               | conveyors is 0
            --unit yd                   | 'yd'
            --machine missing.json      | no such file
            --skip-invalid              | for order lists
            --all-schemas               | --method lp
            --method lp --start p.json  | --start
            --time-limt 1s              | --time-limit
            """)
    void badUsageIsNamedAndExitsWithTwo(String flags, String named) {
        Run run = Run.of(Stream.concat(Stream.of("plan", problem), Stream.of(flags.split(" ")))
                .toArray());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(named).doesNotContain("Exception", "\tat ");
    }

    @Test
    void allFaultsOfAProblemAreToldAtOnce() {
        Run run = Run.withInput(PROBLEM.replace("edgeTrim", "edgeTrin").replace("200}", "-3}"), "plan", "-");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("2 faults", "Did you mean 'edgeTrim'?", "'pad'", "-3");
    }

    @ParameterizedTest
    @CsvSource({"plan", "export"})
    void anArticleThatFitsNoRollExitsWithThreeAndLeavesNoFile(String command) {
        Run run = Run.of(command, problem, "--rolls", "910", "--output", folder.resolve("out.txt"));
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("No plan exists", "'pad'", "920");
        assertThat(folder.resolve("out.txt")).doesNotExist();
    }

    @Test
    void aShortageOfStockIsToldWithItsSize() {
        Run run = Run.withInput(PROBLEM.replace("2000}", "2000, \"stock\": \"38 m\"}"), "plan", "-", "--method", "lp");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("stock", "12 m");
    }

    @Test
    void theSampleListAndMachineMakeTheSampleProblem() {
        Run run = Run.of("convert", SAMPLES.resolve("orders.csv"), "--machine", SAMPLES.resolve("machine.json"));
        assertThat(run.out())
                .isEqualTo(Run.of("convert", SAMPLES.resolve("orders.json")).out());
        assertThat(run.out()).contains("Pizza");
    }

    @Test
    void aFlagOverridesTheMachineFileAndBareNumbersTakeItsUnit() throws IOException {
        Path machine = file(
                "machine.json",
                "{\"unit\": \"in\", \"machine\": {\"maxStripes\": 4, \"edgeTrim\": 1}, \"rolls\": [{\"width\": 98}]}");
        Run run = Run.withInput(
                LIST,
                "convert",
                "-",
                "--machine",
                machine,
                "--conveyors",
                3,
                "--edge-trim",
                "1 1/4",
                "--rolls",
                "87,2000mm",
                "--overrun",
                "10%");
        assertThat(run.out())
                .contains(
                        "\"unit\": \"in\"",
                        "\"conveyors\": 3",
                        "\"maxStripes\": 4",
                        "\"edgeTrim\": 1.25",
                        "{\"width\": 87}",
                        "\"2000 mm\"",
                        "\"width\": 35.5",
                        "\"maxQuantity\": 220")
                .doesNotContain("98");
    }

    @Test
    void anOrderListWithoutAMachineIsToldWhatToAdd() {
        assertThat(Run.withInput(LIST, "plan", "-", "--unit", "in").err())
                .contains("--machine", "--rolls", "--conveyors");
    }

    @Test
    void jsonIsKnownByItsContent() throws IOException {
        Path saved = Files.writeString(folder.resolve("orders.txt"), "// Monday\n" + PROBLEM, UTF_16);
        assertThat(Run.of("convert", saved)).isEqualTo(Run.of("convert", problem));
    }

    @Test
    void rowsThatWereLeftOutAreInTheReport() {
        Run run = Run.withInput(
                LIST + "cap,0,1,1\n",
                "plan",
                "-",
                "--unit",
                "in",
                "--rolls",
                80,
                "--conveyors",
                1,
                "--skip-invalid",
                "--format",
                "html");
        assertThat(run.err()).contains("Invalid rows are left out: 3.", "Row 3, column B");
        assertThat(run.out()).contains("Invalid rows are left out: 3.");
    }

    @Test
    void checkTellsARightPlanFromAWrongOneAndABrokenOne() {
        assertThat(Run.withInput(PLAN, "check", problem, "-").out()).containsPattern("Yield +90.00");
        Run wrong = Run.withInput(PLAN.replace("100", "99"), "check", problem, "-");
        assertThat(wrong.status()).isEqualTo(1);
        assertThat(wrong.err()).contains("'pad'", "198", "99.00 m2");
        assertThat(Run.withInput("{\"series\": [", "check", problem, "-").status())
                .isEqualTo(2);
    }

    @Test
    void twoPlansAreCompared() throws IOException {
        Run run =
                Run.withInput(PLAN, "check", problem, "-", "--against", file("other.json", PLAN.replace("100", "110")));
        assertThat(run.out())
                .containsPattern("Consumed area \\(m2\\) +110.00 +100.00 +-10.00")
                .containsPattern("Series +1 +1 +none");
    }

    @Test
    void exportTakesItsFormatFromTheFileAndHasALimit() {
        assertThat(Run.of("export", problem).out()).contains("Minimize");
        assertThat(Run.of("export", problem, "--output", folder.resolve("model.mps"))
                        .status())
                .isZero();
        assertThat(folder.resolve("model.mps")).content().endsWith("ENDATA\n");
        assertThat(Run.of("export", SAMPLES.resolve("orders.json"), "--max-schemas", 10)
                        .err())
                .contains("more than 10 schemas");
    }

    @Test
    @Timeout(60)
    @DisabledOnOs(OS.WINDOWS)
    void aTerminalShowsProgressAndASignalWritesTheBestPlan() throws Exception {
        Path sample = SAMPLES.resolve("orders.json");
        Path plan = folder.resolve("plan.json");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dcutstock.terminal=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "plan",
                        sample.toString(),
                        "--time-limit",
                        "10m",
                        "--output",
                        plan.toString())
                .start();
        try (InputStream err = process.getErrorStream()) {
            StringBuilder shown = new StringBuilder();
            while (shown.indexOf(" series") < 0) {
                int next = err.read();
                assertThat(next).as("after '%s'", shown).isNotNegative();
                shown.append((char) next);
            }
            // The JVM treats this signal as it does Ctrl-C, which a build in the background would ignore.
            process.toHandle().destroy();
            assertThat(err.readAllBytes()).asString().contains("Stopped early");
            assertThat(process.waitFor()).isZero();
        } finally {
            process.destroyForcibly();
        }
        assertThat(plan).content().contains("CANCELLED");
        assertThat(Run.of("check", sample, plan).status()).isZero();
    }
}
