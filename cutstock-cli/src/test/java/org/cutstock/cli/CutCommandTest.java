package org.cutstock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CutCommandTest {
    private static final String LEGS = "Name,Length,Quantity\nleg,1500,6\n";

    private static Run cut(String list, String flags) {
        return Run.withInput(
                list,
                Stream.concat(Stream.of("cut", "-"), Stream.of(flags.split(" ")))
                        .toArray());
    }

    private static String json(Run run) {
        return run.out().replaceAll("\\s", "");
    }

    @Test
    void theManualsCommandPlansTheSample() throws IOException {
        assertThat(Files.readString(Run.PROJECT.resolve("docs/one-dimension.md")))
                .contains("bin/cutstock cut samples/cut-list.csv --bars 6000 --kerf 3");
        assertThat(Run.of("cut", Run.SAMPLES.resolve("cut-list.csv"), "--bars", 6000, "--kerf", 3)
                        .out())
                .startsWith("6 bars in 2 patterns. No plan takes less material.");
    }

    @Test
    void jsonHasEachPatternWithItsPiecesAndLeftover() {
        assertThat(json(cut(LEGS, "--bars 6000@40,4600x10@31.5 --kerf 3 --end-trim 10 --format json")))
                .contains(
                        "\"unit\":\"mm\",\"status\":\"OPTIMAL\"",
                        "{\"bar\":4600,\"price\":31.5,\"count\":2,\"leftover\":81,\"sawdust\":9,"
                                + "\"pieces\":[{\"id\":\"leg\",\"length\":1500,\"count\":3}]}",
                        "\"price\":63,\"priceBound\":63");
    }

    @Test
    void bareLengthsAreInTheListsUnit() {
        Run run = cut("Qty\tLength (in)\n4\t23 7/8\n", "--bars 8ft --kerf 1/8 --format csv");
        assertThat(run.out().lines().toList())
                .satisfiesExactly(
                        header -> assertThat(header).startsWith("Pattern,Bar (in),Bar price,Bars,Piece,Length (in)"),
                        row -> assertThat(row).startsWith("1,96,,1,").endsWith(",23.875,4,4,0"));
    }

    @Test
    void thePageDrawsEachBarToScaleAndTheRunSheetHasNoPrice() {
        String list = "Name,Length,Quantity\n<b>,2000,2\n";
        assertThat(cut(list, "--bars 5000@77.25 --kerf 10 --format html").out())
                .contains(
                        "x=\"0.000%\" width=\"40.000%\"",
                        "x=\"40.200%\" width=\"40.000%\"",
                        "x=\"80.400%\" width=\"19.600%\"",
                        "980 left",
                        "77.25",
                        "&lt;b&gt;")
                .doesNotContain("<b>");
        assertThat(cut(list, "--bars 5000@77.25 --format run-sheet").out())
                .contains("1000 left")
                .isEqualTo(cut(list, "--bars 5000@3 --format run-sheet").out());
    }

    @Test
    void withNoPlanTheExitStatusIsThreeAndJsonSaysWhy() {
        Run few = cut(LEGS, "--bars 3000x1 --format json");
        assertThat(few.status()).isEqualTo(Refusal.NO_PLAN);
        assertThat(few.err()).contains("Add 2 more of 3000 mm");
        assertThat(json(few)).contains("\"status\":\"INFEASIBLE\"", "\"missingBars\":2");
        Run tooShort = cut(LEGS, "--bars 1400");
        assertThat(tooShort.err()).contains("Piece 'leg' is 1500 mm long");
        assertThat(tooShort.out()).isEmpty();
    }

    @Test
    void aFlagThatMayBeMisreadIsQuestioned() {
        assertThat(cut(LEGS, "--bars 4500@31,5").err()).contains("The bar of 5 mm is shorter than every piece");
        assertThat(cut(LEGS, "--bars 6000,4500@31.5").err()).contains("The bar of 6000 mm has no price");
        assertThat(cut("Length (m),Quantity\n1.5,2\n", "--bars 6 --kerf 3").err())
                .contains("The kerf is 3 m");
    }

    @Test
    void aBadFlagIsRefusedByName() {
        assertThat(Stream.of(
                        "--bars 6000x",
                        "--bars 6000@x2",
                        "--bars 6yd",
                        "--bars 0",
                        "--bars 6000 --kerf thin",
                        "--bars 6000 --method lp",
                        "--kerf 3"))
                .allMatch(flags -> cut(LEGS, flags).status() == Refusal.BAD_INPUT);
        assertThat(cut(LEGS, "--bars 6000x").err()).contains("--bars has '6000x'", "4500x10@31.5");
    }
}
