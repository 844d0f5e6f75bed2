package org.cutstock.cli.screen;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cutstock.problem.Length.inches;
import static org.cutstock.problem.Length.mm;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UploadTest extends Served {
    private static final Path SAMPLES = Path.of("../samples");
    private static final String INCH_MACHINE = """
            {"unit": "in", "machine": {"conveyors": 2, "edgeTrim": "1 1/4", "setupWaste": "10 m"}, "rolls": [{"width": 97}]}""";

    private Problem downloaded() throws IOException {
        return ProblemJson.read(new ByteArrayInputStream(
                client.get("/download/problem").ok().text().getBytes(UTF_8)));
    }

    private void openSample(String name) throws IOException {
        client.open(name, Files.readString(SAMPLES.resolve(name))).ok();
    }

    @Test
    void theSampleIsTheProjects() throws IOException {
        client.post("sample").ok();
        assertThat(downloaded()).isEqualTo(ProblemJson.read(SAMPLES.resolve("orders.json")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"orders.csv machine.json", "machine.json orders.csv"})
    void anOrderListAndAMachineJoinInEitherOrder(String names) throws IOException {
        for (String name : names.split(" ", -1)) {
            openSample(name);
        }
        assertThat(downloaded().articles()).hasSize(24);
        assertThat(downloaded().rolls())
                .isEqualTo(ProblemJson.read(SAMPLES.resolve("machine.json")).rolls());
        assertThat(client.state().at("name")).isEqualTo("orders");
    }

    @Test
    void filesInDifferentUnitsKeepTheirLengths() throws IOException {
        client.open("day.csv", "id,width (cm),length (cm),quantity\na,50,80,10\n")
                .ok();
        client.open("machine.json", INCH_MACHINE).ok();
        Problem first = downloaded();
        assertThat(first.articles().get(0).width()).isEqualTo(mm(500));
        assertThat(first.rolls().get(0).width()).isEqualTo(inches(97));
        assertThat(first.machine().edgeTrim()).isEqualTo(inches(1.25));
        assertThat(first.machine().setupWaste()).isEqualTo(mm(10_000));

        client.open("next.csv", "id,width (in),length (in),quantity\nb,20,30,10\n")
                .ok();
        assertThat(downloaded().articles().get(0).width()).isEqualTo(inches(20));
        assertThat(downloaded().machine()).isEqualTo(first.machine());
    }

    @Test
    void thePlanFollowsANewMachine() throws Exception {
        client.open("book.json", Client.BOOK).ok();
        client.finish("plan");

        assertThat(client.open("machine.json", INCH_MACHINE).at("stale")).isEqualTo("false");
        assertThat(client.checkedPlan().rolls())
                .extracting(use -> use.roll().width())
                .containsExactly(inches(97));
    }

    @Test
    void readingOptionsMapColumnsAndPickRows() throws IOException {
        client.open("book.json", Client.BOOK).ok();
        byte[] list = "Day,Slit,Chop,Run\nMon,50,80,100\nTue,60,90,200\n".getBytes(UTF_8);
        assertThat(client.post("open?name=erp.csv", list).refusal(422)).contains("width");
        client.post("open?name=erp.csv&width=Slit&length=Chop&quantity=Run&where=Day&is=Tue&unit=cm&percent=10", list)
                .ok();
        assertThat(downloaded().articles()).singleElement().satisfies(article -> {
            assertThat(article.width()).isEqualTo(mm(600));
            assertThat(article.maxQuantity()).isEqualTo(220);
        });
    }

    @Test
    void aListsBadRowsStandInTheirPlacesWithTheirGoodCellsAndTheListsUnit() throws IOException {
        client.open("book.json", Client.BOOK).ok();
        Client.Answer state = client.open("day.csv", """
                id,width (cm),length (cm),quantity,grade
                a,50,8O,10,B
                b,50,80,20,B
                c,50,80,1,950,B
                d,60,90,,B
                """).ok();
        assertThat(state.at("warnings")).isEqualTo(List.of());
        assertThat(state.at("faults", 0, "place")).isEqualTo("articles[0].length");
        assertThat(state.at("faults", 0, "message").toString()).startsWith("Row 2, column C");
        assertThat(state.text()).contains("articles[2].width", "articles[2].quantity", "articles[3].quantity");

        Client.Answer draft = client.get("/api/draft");
        assertThat(Stream.of("id", "width", "length", "quantity", "grade").map(key -> draft.at("articles", 0, key)))
                .containsExactly("a", "500", "8O cm", "10", "B");
        assertThat(draft.at("articles", 1, "id")).isEqualTo("b");
        assertThat(draft.at("articles", 3, "length")).isEqualTo("900");
    }

    @Test
    void aBadCellThatAProblemFileWouldTakeStillBlocksPlanning() throws IOException {
        client.open("book.json", Client.BOOK).ok();
        client.open("day.csv", "id,width,length,quantity,overrun\na,500,800,10,5%\nb,500,800,10,some\n")
                .ok();
        assertThat(client.post("plan").refusal(422)).contains("articles[1].maxQuantity", "'some'");
    }

    @Test
    void aProblemKeepsItsSpellingAndOpensWithItsFaultsAtTheirPlaces() throws IOException {
        Client.Answer state =
                client.open("book.json", Client.BOOK.replace("700", "\"7OO\"")).ok();
        assertThat(state.at("faults", 0, "place")).isEqualTo("articles[1].width");
        assertThat(client.get("/api/draft").at("rolls", 1, "width")).isEqualTo("1.5 m");
        assertThat(client.post("plan").refusal(422)).contains("articles[1].width");
        assertThat(client.edit("typed", Client.BOOK).at("faults")).isEqualTo(List.of());
    }

    @Test
    void aProblemInUtf16WithBinaryNoiseReadsAsItDoesElsewhere() throws IOException {
        client.post(
                        "open?name=book.json",
                        Client.BOOK.replace("700", "700.0000000000001").getBytes(UTF_16))
                .ok();
        assertThat(downloaded().articles().get(1).width()).isEqualTo(mm(700));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"articles\": [",
                "{\"articles\": [3]}",
                "{\"name\": \"other\"}",
                "[]",
                "{\"rolls\": [], \"rolls\": []}"
            })
    void whatNoTableCanShowIsRefusedAndTheWorkStays(String json) throws IOException {
        client.open("book.json", Client.BOOK).ok();
        assertThat(client.open("odd.json", json).refusal(422)).contains("odd.json cannot be opened");
        assertThat(downloaded().articles()).hasSize(2);
    }

    @Test
    void aSavedProblemAndPlanOpenAgain() throws Exception {
        client.open("book.json", Client.BOOK).ok();
        client.finish("plan");
        String problem = client.get("/download/problem").text();
        Client.Answer plan = client.get("/download/plan.json");

        client.post("sample").ok();
        assertThat(client.open("book.plan.json", plan.text()).refusal(422)).contains("not a plan for these orders");
        assertThat(client.open("book.problem.json", problem).at("name")).isEqualTo("book");
        client.open("book.plan.json", plan.text()).ok();
        assertThat(client.get("/download/plan.json").at("series")).isEqualTo(plan.at("series"));
    }
}
