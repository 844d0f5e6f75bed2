package org.cutstock.cli.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.cutstock.io.report.ReportFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NavigatorStepsTest extends Served {
    @BeforeEach
    void planTheBook() throws Exception {
        client.open("book.json", Client.BOOK).ok();
        client.finish("plan?method=lp");
    }

    private Object plan(Object... path) throws IOException {
        return client.get("/api/plan").ok().at(path);
    }

    @Test
    void aDropLeavesAnArticleShortAndAnAddedSchemaShowsItsCost() throws IOException {
        assertThat(client.post("step?do=drop&schema=" + plan("series", 0, "key"))
                        .refusal(422))
                .contains("only source of article 'box'");
        client.post("step?do=drop&schema=" + plan("advice", "key")).ok();
        assertThat(plan("breaches")).isEqualTo(List.of("Article 'lid' would get 1000 pieces, but needs 1100."));
        client.get("/download/plan.json").refusal(422);

        assertThat(client.get("/api/alternatives?article=1").at(1, "key")).isEqualTo("1,1x1");
        assertThat(client.post("step?do=add&schema=1,1x1").at("steps", 0, "change"))
                .isEqualTo(Map.of("area", "75.0", "series", "0", "short", "-1"));
    }

    @Test
    void undoAndRedoCoverStepsEditsAndFilesAlike() throws IOException {
        client.edit("typed", Client.BOOK.replace("1100", "12")).ok();
        client.edit("typed", Client.BOOK.replace("1100", "1200")).ok();
        client.post("sample").ok();
        assertThat(client.post("undo").at("stale")).isEqualTo("true");
        assertThat(client.post("undo").at("stale")).isEqualTo("false");
        assertThat(client.post("undo").at("plan")).isNull();
        client.post("redo").ok();
        client.post("redo").ok();
        assertThat(client.get("/api/draft").at("articles", 1, "quantity")).isEqualTo("1200");
    }

    @Test
    void aRushOrderJoinsWhatIsPinned() throws Exception {
        client.post("step?do=pin-up-to&series=0").ok();
        Object repetitions = plan("series", 0, "repetitions");
        client.edit(
                        "typed",
                        Client.BOOK.replace(
                                "1100}",
                                "1100}, {\"id\": \"rush\", \"width\": 750, \"length\": 900, \"quantity\": 400}"))
                .ok();
        assertThat(client.get("/download/planned-problem").ok().text()).doesNotContain("rush");

        assertThat(client.finish("rest").at("stale")).isEqualTo("false");
        assertThat(plan("series", 0, "pinned")).isEqualTo("true");
        assertThat(plan("series", 0, "repetitions")).isEqualTo(repetitions);
        assertThat(plan("series").toString()).contains("rush");
    }

    @Test
    void bansAndPinsOfOnesOwnHoldUntilTheyAreLifted() throws Exception {
        client.post("step?do=ban-roll&roll=1").ok();
        client.post("step?do=ban&schema=0,1x1").ok();
        client.post("step?do=pin-own&schema=0,2x1&repetitions=300").ok();
        client.finish("rest");
        assertThat(plan("series").toString()).contains("repetitions=300").doesNotContain("1500");
        assertThat(plan("banned", 0, "text")).isEqualTo("1 x lid on 2000 mm");

        client.post("step?do=allow-roll&roll=1").ok();
        client.post("step?do=allow&schema=0,1x1").ok();
        client.post("step?do=unpin&schema=0,2x1").ok();
        assertThat(List.of(plan("banned"), plan("pinned"), plan("rolls", 1, "banned")))
                .containsExactly(List.of(), "0", "false");
    }

    @Test
    void whatBlocksAPlanIsPlacedAtItsCellAndTheOldPlanStays() throws Exception {
        client.edit("typed", Client.BOOK.replace("1300", "2300")).ok();
        Client.Answer state = client.finish("plan");
        assertThat(state.at("failure", "message")).isEqualTo("No plan exists.");
        assertThat(state.at("failure", "faults", 0, "place")).isEqualTo("articles[0].width");
        assertThat(state.at("plan")).isNotNull();
    }

    @Test
    void thePageOffersThePlanInEveryFormat() throws IOException {
        for (ReportFormat format : ReportFormat.values()) {
            String path = "download/plan." + format.extension();
            assertThat(client.get("/").text()).contains(path);
            Client.Answer file = client.get("/" + path).ok();
            assertThat(file.head()).contains(format.mediaType(), "book.plan." + format.extension());
            assertThat(file.text()).contains(format == ReportFormat.XLSX ? "xl/workbook.xml" : "lid");
        }
    }
}
