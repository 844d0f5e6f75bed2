package org.cutstock.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.cutstock.io.Tools.bytes;
import static org.cutstock.io.Tools.mangled;
import static org.cutstock.io.Tools.stream;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.cutstock.fixture.Books;
import org.cutstock.io.InvalidFileException;
import org.cutstock.problem.Fault;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemJsonTest {
    private static final String SMALL = """
            {"machine": {"conveyors": 2, "minSeriesLength": "250 m"}, "rolls": [{"width": "87 in"}],
             "articles": [{"id": "Bürste", "width": "12 5/16 in", "length": 640.5, "quantity": 40}]}""";

    private static InvalidFileException refusal(String json) {
        return catchThrowableOfType(InvalidFileException.class, () -> ProblemJson.read(stream(json)));
    }

    @Property(tries = 200, seed = "1")
    void aProblemThatIsWrittenAndReadIsEqual(
            @ForAll long seed, @ForAll LengthUnit unit, @ForAll @StringLength(max = 12) String text)
            throws IOException {
        Problem problem = Books.randomWeek(seed).toBuilder()
                .unit(unit)
                .article(Books.order("x" + text, 311.25, 707, 5)
                        .grade("g" + text)
                        .label(text, text)
                        .build())
                .build();
        byte[] file = bytes(out -> ProblemJson.write(problem, out));
        assertThat(ProblemJson.read(new ByteArrayInputStream(file))).isEqualTo(problem);
    }

    @Property(tries = 700, seed = "2")
    void mangledBytesGiveAProblemOrAMessage(@ForAll long seed) throws IOException {
        byte[] file = mangled(bytes(out -> ProblemJson.write(Books.randomWeek(seed), out)), seed);
        try {
            assertThat(ProblemJson.read(new ByteArrayInputStream(file))
                            .machine()
                            .conveyors())
                    .isPositive();
        } catch (InvalidFileException e) {
            assertThat(e.getMessage()).isNotBlank().doesNotContain("Exception", "jackson");
        }
    }

    @Test
    void unitsMixAndStayExact() throws IOException {
        Problem problem = ProblemJson.read(stream(SMALL));
        assertThat(problem.articles().get(0).width()).isEqualTo(Length.ofNanometres(312_737_500));
        assertThat(problem.articles().get(0).length()).isEqualTo(Length.mm(640.5));
        assertThat(problem.machine().minSeriesLength()).isEqualTo(Length.metres(250));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkAndCommentsChangeNothing(String encoding) throws IOException {
        String text = Character.toString(0xFEFF) + "// Monday\r\n" + SMALL.replace("\"rolls\"", "/* ours */ \"rolls\"");
        assertThat(ProblemJson.read(new ByteArrayInputStream(text.getBytes(Charset.forName(encoding)))))
                .isEqualTo(ProblemJson.read(stream(SMALL)));
    }

    @Test
    void allFaultsComeTogetherWithTheirPaths() {
        InvalidFileException refusal = refusal("""
                {"machine": {"edgeTrimm": 20}, "rolls": [{"width": "wide"}], "articles": [
                  {"id": "cap", "width": 300, "length": 400, "quantity": -7},
                  {"id": "pad", "width": 300, "quantity": 2.5,
                   "forecasts": [{"quantity": 1, "price": 1, "probability": 1.4}]}]}""");
        assertThat(refusal.faults())
                .extracting(Fault::place)
                .containsExactlyInAnyOrder(
                        "machine.edgeTrimm",
                        "machine.conveyors",
                        "rolls[0].width",
                        "articles[0].quantity",
                        "articles[1].length",
                        "articles[1].quantity",
                        "articles[1].forecasts[0].probability");
        assertThat(refusal).hasMessageContainingAll("Did you mean 'edgeTrim'?", "'cap'", "-7", "'pad'", "2.5", "1.4");
    }

    @Test
    void aCodePageIsRefusedRatherThanGuessed() {
        var bytes = new ByteArrayInputStream(SMALL.getBytes(Charset.forName("windows-1252")));
        assertThatThrownBy(() -> ProblemJson.read(bytes)).hasMessageStartingWith("Line 2 is not UTF-8");
    }

    @Test
    void aRepeatedKeyIsAnError() {
        assertThat(refusal(SMALL.replace("\"quantity\": 40", "\"quantity\": 40, \"quantity\": 4")))
                .hasMessageContaining("'articles[0].quantity' is repeated");
    }

    @Test
    void aLaterFormatIsRefusedByName() {
        assertThat(refusal("{\"format\": \"cutstock-problem/2\"}")).hasMessageContaining("cutstock-problem/2");
    }

    @Test
    void whatIsPastALimitIsRefused() {
        assertThat(refusal("{\"a\":" + "[".repeat(100_000))).hasMessageContaining("20 levels");
        assertThat(refusal(SMALL.replace("40}", "9".repeat(5000) + "}"))).hasMessageContaining("100 digits");
        assertThat(refusal("{\"a\": [" + "[],".repeat(4_000_000))).hasMessageContaining("8,000,000 keys and values");
        assertThat(refusal(SMALL.replace("40}", "1e999999999}"))).hasMessageContaining("out of range");
        assertThat(refusal(SMALL.replace("40}", "9".repeat(25) + "}"))).hasMessageContaining("overflows");
        assertThatThrownBy(() -> ProblemJson.read(new ByteArrayInputStream(new byte[129_000_000])))
                .hasMessageContaining("128 MB");
    }

    @Test
    void theFaultsOfAWeekComeTogetherToo() {
        InvalidFileException refusal = refusal("""
                {"machine": {"conveyors": 2, "keepTogether": "yes", "scoreTypesApart": ["X", "N"],
                   "days": [{"date": "2027-02-29"}, {"date": "15.3.2027"}, {"date": "2027-03-15"}, {"date": "2027-03-15"}]},
                 "rolls": [{"width": 2000}], "papers": [{"name": "kraft", "stock": [{"width": 2000}]}],
                 "grades": [{"name": "B", "layers": [{"paper": "craft"}, {}], "upgrades": ["C"]}],
                 "articles": [
                  {"id": "cap", "width": 300, "length": 400, "quantity": 7, "scores": [100, 301], "minQuantity": 5,
                   "earliest": "2027-03-16", "due": "2027-03-15", "labels": {"Customer": ["A"]}},
                  {"id": "pad", "width": 300, "length": 400, "quantity": 7, "scores": [100, "half"]}]}""");
        assertThat(refusal.faults())
                .extracting(Fault::place)
                .containsExactlyInAnyOrder(
                        "machine.keepTogether",
                        "machine.scoreTypesApart[0]",
                        "machine.scoreTypesApart[1]",
                        "machine.days[0].date",
                        "machine.days[1].date",
                        "machine.days[3].date",
                        "papers[0].stock[0].length",
                        "grades[0].layers[0].paper",
                        "grades[0].layers[1].paper",
                        "grades[0].upgrades[0]",
                        "articles[0].scores[1]",
                        "articles[0].minQuantity",
                        "articles[0].earliest",
                        "articles[0].labels.Customer",
                        "articles[1].scores[1]");
        assertThat(refusal).hasMessageContaining("'2027-02-29'. There is no such day.");
    }
}
