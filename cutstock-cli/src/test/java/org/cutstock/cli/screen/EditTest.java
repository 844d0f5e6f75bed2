package org.cutstock.cli.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EditTest extends Served {
    @BeforeEach
    void openTheBook() throws IOException {
        client.open("book.json", Client.BOOK).ok();
    }

    private Object cell(String path) throws IOException {
        return client.get("/api/draft")
                .at(Stream.of(path.split("/", -1))
                        .map(part -> part.matches("\\d+") ? (Object) Integer.valueOf(part) : part)
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "articles/0/quantity|8,000|8000",
                "articles/0/quantity|8 000 pcs|8000",
                "articles/0/width|59,6|59.6",
                "articles/0/width|37 5/16 in|37 5/16 in",
                "articles/0/price|0,42|0.42",
                "articles/0/due|15.03.2027|2027-03-15",
                "articles/0/scores|400+500+400|[400, 900]",
                "articles/0/urgent|yes|true",
                "articles/0/upgrades|none|[]",
                "articles/0/labels/7|Mills & Co|Mills & Co",
                "machine/minSeriesLength|300|300 m",
                "machine/scoreTypesApart|X/N, X/W|[[X, N], [X, W]]",
                "machine/days/0/date|Mar 15, 2027|2027-03-15",
                "rolls/0/stock|8,000|8000 m"
            })
    void aCellReadsAsAFileDoes(String path, String typed, String kept) throws IOException {
        assertThat(client.type(path, typed).ok().at("faults")).isEqualTo(List.of());
        Object value =
                path.contains("labels") ? Json.object(cell("articles/0/labels")).get("7") : cell(path);
        assertThat(value).hasToString(kept);
    }

    @ParameterizedTest
    @CsvSource({
        "articles/1/quantity,12OO,articles[1].quantity,1200",
        "articles/0/due,03/04/27,articles[0].due,2027-04-03",
        "machine/edgeTrim,wide,machine.edgeTrim,30"
    })
    void whatCannotBeReadStaysAsTypedAndBlocksPlanningUntilItIsMended(
            String path, String typed, String place, String mended) throws IOException {
        assertThat(client.type(path, typed).at("faults", 0, "place")).isEqualTo(place);
        assertThat(cell(path)).isEqualTo(typed);
        client.post("plan").refusal(422);
        assertThat(client.type(path, mended).at("faults")).isEqualTo(List.of());
    }

    @ParameterizedTest
    @CsvSource({
        "machine/minSeriesLength,300 mm,machine.minSeriesLength",
        "articles/0/width,1.3,articles[0].width",
        "articles/1/quantity,11000000,articles[1].quantity",
        "rolls/0/width,97,rolls[0].width"
    })
    void anUnlikelyValueIsQuestionedButTaken(String path, String typed, String place) throws IOException {
        assertThat(client.state().at("doubts")).isEqualTo(List.of());
        Client.Answer state = client.type(path, typed);
        assertThat(state.at("doubts", 0, "place")).isEqualTo(place);
        assertThat(state.at("faults")).isEqualTo(List.of());
    }

    @ParameterizedTest
    @CsvSource({"articles/0/price,1.250,Leave the mark out", "articles/0/width,72 1/2,72 1/2 in"})
    void anAmbiguousCellIsToldWhatToTypeAndNoFlag(String path, String typed, String remedy) throws IOException {
        assertThat(client.type(path, typed).at("faults", 0, "message").toString())
                .contains(typed, remedy)
                .doesNotContain("--");
    }

    @Test
    void theMostThatACustomerTakesFollowsTheQuantity() throws IOException {
        client.type("articles/0/maxQuantity", "1050").ok();
        client.type("articles/0/quantity", "200").ok();
        assertThat(cell("articles/0/maxQuantity")).isEqualTo("210");
    }

    @Test
    void aPaperWhoseLastWidthIsRemovedHasNoLimit() throws IOException {
        client.type("papers/0/name", "liner").ok();
        client.type("papers/0/stock/0/width", "2000").ok();
        client.upload("edit?what=x", "{\"edits\": [{\"path\": [\"papers\", 0, \"stock\", 0], \"remove\": true}]}")
                .ok();
        assertThat(cell("papers/0")).isEqualTo(Map.of("name", "liner"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"articles/3/width", "articles", "machine", "articles/x/width", "a/b/c/d/e/f"})
    void anEditOfNoCellIsRefused(String path) throws IOException {
        client.type(path, "5").refusal(400);
        assertThat(client.state().at("undo")).isEqualTo("Opened book.json");
    }
}
