package org.cutstock.io.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutstock.fixture.Books.order;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cutstock.fixture.Books;
import org.cutstock.fixture.TwoDays;
import org.cutstock.io.Tools;
import org.cutstock.problem.Length;
import org.cutstock.problem.Problem;
import org.cutstock.programme.CuttingProgramme;
import org.cutstock.programme.LinearProgramme;
import org.cutstock.programme.LinearProgramme.Column;
import org.cutstock.programme.LinearProgramme.Row;
import org.cutstock.schema.SchemaGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ModelFormatTest {
    @TempDir
    Path folder;

    private static LinearProgramme programme(Problem problem, double stimulation) {
        return CuttingProgramme.of(problem, stimulation).over(SchemaGenerator.undominated(problem));
    }

    /** A solver and a format that it reads. */
    enum Reading {
        GLPSOL_LP(ModelFormat.LP),
        GLPSOL_MPS(ModelFormat.MPS),
        CBC_LP(ModelFormat.LP),
        CBC_MPS(ModelFormat.MPS);

        final ModelFormat format;

        Reading(ModelFormat format) {
            this.format = format;
        }
    }

    /** Infinite if there is none. */
    private double optimum(LinearProgramme programme, Reading reading) throws IOException, InterruptedException {
        String model = reading.format == ModelFormat.LP ? "model.lp" : "model.mps";
        reading.format.write(programme, folder.resolve(model));
        Files.deleteIfExists(folder.resolve("solution"));
        return reading.name().startsWith("CBC") ? cbc(model) : glpsol(model);
    }

    // CBC exits with 0 even when it rejects the file, but then writes no solution.
    private double cbc(String model) throws IOException, InterruptedException {
        Tools.run(folder, "cbc", model, "solve", "solution", "solution");
        String status = Files.readAllLines(folder.resolve("solution")).get(0);
        assertThat(status).matches("(Optimal|Infeasible).*");
        return status.startsWith("Optimal") ? lastNumber(status) : POSITIVE_INFINITY;
    }

    private double glpsol(String model) throws IOException, InterruptedException {
        Tools.run(folder, "glpsol", model.endsWith(".lp") ? "--lp" : "--freemps", model, "--write", "solution");
        // s bas ROWS COLUMNS PRIMAL DUAL OBJECTIVE, where f is feasible.
        String status = Files.readAllLines(folder.resolve("solution")).stream()
                .filter(line -> line.startsWith("s "))
                .findFirst()
                .orElseThrow();
        return status.contains(" f f ") ? lastNumber(status) : POSITIVE_INFINITY;
    }

    private static double lastNumber(String line) {
        return Double.parseDouble(line.substring(line.lastIndexOf(' ')));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "GLPSOL_LP")
    void eachSolverFindsTheSameOptimumInEachFormat(Reading reading) throws Exception {
        for (int seed = 0; seed < 25; seed++) {
            LinearProgramme programme = programme(Books.random(7919L * seed), 0.01);
            assertThat(optimum(programme, reading))
                    .isFinite()
                    .isCloseTo(optimum(programme, Reading.GLPSOL_LP), within(1e-4));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aWeekCostsItsPapers(Reading reading) throws Exception {
        Problem problem = TwoDays.problem(1);
        // All on time and in full: 400 m of lid beside tray and 250 m of two lids; 1200 m of two cases and 300 m of
        // four pads.
        double heavy = (400 + 250) * 2 * 1.0;
        double light = (1200 + 300) * 2 * 0.5;
        assertThat(optimum(programme(problem, 0), reading)).isCloseTo(heavy + light, within(1e-4));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "GLPSOL_LP")
    void eachSolverFindsTheSameOptimumWithEveryKeyDrawn(Reading reading) throws Exception {
        int solved = 0;
        for (int seed = 0; seed < 30; seed++) {
            LinearProgramme programme = programme(Books.randomWeek(7919L * seed), 0.01);
            double optimum = optimum(programme, Reading.GLPSOL_LP);
            assertThat(optimum(programme, reading)).isCloseTo(optimum, within(1e-4));
            solved += Double.isFinite(optimum) ? 1 : 0;
        }
        assertThat(solved).isGreaterThan(10);
    }

    @ParameterizedTest
    @EnumSource
    void noIdCanBreakOutOfItsComment(Reading reading) throws Exception {
        Problem problem = Books.book(order("a\nEnd\r\nENDATA\n\\ é" + "x".repeat(600), 700, 500, 400))
                .build();
        // Two stripes on the 1500 mm roll, 200 times.
        assertThat(optimum(programme(problem, 0), reading)).isCloseTo(150, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource
    void everyKindOfBoundHolds(Reading reading) throws Exception {
        LinearProgramme programme = LinearProgramme.of(
                List.of(
                        Row.of("z", 1, 4),
                        Row.of("fixed", -20, -20),
                        Row.of("cap", NEGATIVE_INFINITY, 300),
                        Row.of("idle", NEGATIVE_INFINITY, POSITIVE_INFINITY),
                        Row.of("empty", 0, 1)),
                List.of(
                        Column.of("ranged", -1, new int[] {0, 3}, new double[] {1, 1}),
                        Column.of("loose", 1, new int[] {1}, new double[] {1})
                                .withBounds(NEGATIVE_INFINITY, POSITIVE_INFINITY),
                        Column.of("capped", -1, new int[] {2}, new double[] {1}),
                        Column.of("below", -1, new int[0], new double[0]).withBounds(NEGATIVE_INFINITY, -5000)));
        assertThat(optimum(programme, reading)).isCloseTo(-4 - 20 - 300 + 5000, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource
    void anEmptyBookIsStillAModel(Reading reading) throws Exception {
        assertThat(optimum(programme(Books.book().build(), 0), reading)).isZero();
    }

    @Test
    void lpeHasThePapersFreeOrderLines() throws IOException {
        Problem problem = Books.book(order("lid", 945, 765, 1950).overrun(0.1))
                .rolls(Length.mm(2150))
                .build();
        assertThat(Tools.text(out -> ModelFormat.LPE.write(programme(problem, 0.01), out))
                        .lines())
                .contains("LO n001 1950", "UP n001 2145", "S0000001 a001 2", "n001 a001 -1", "LO a001 0")
                .anyMatch(line -> line.startsWith("S0000001 z 1.6447"))
                .anyMatch(line -> line.startsWith("n001 z -0.00000336244"));
    }
}
