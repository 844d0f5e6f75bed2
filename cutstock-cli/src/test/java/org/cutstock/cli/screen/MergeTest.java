package org.cutstock.cli.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MergeTest extends Served {
    private static final String HEADER = "Job,Client,Slit,Chop,Run\n";
    private static final String MAPPED = "&id=Job&width=Slit&length=Chop&quantity=Run&labels=Client";
    private static final String MONDAY = HEADER + "a,Ash,1300,1000,1000\nb,Birch,700,1000,1000\nc,Cedar,740,900,800\n";

    @BeforeEach
    void takeMondayIn() throws Exception {
        client.open("book.json", Client.BOOK).ok();
        client.upload("open?name=monday.csv" + MAPPED, MONDAY).ok();
        client.finish("plan");
    }

    private List<String> ids() throws IOException {
        return Json.objects(client.get("/api/draft").at("articles")).stream()
                .map(row -> Json.text(row.get("id")))
                .toList();
    }

    @Test
    void aListThatCannotBeReadStillShowsItsRowsAndSaysWhatIsMissing() throws IOException {
        Client.Answer preview = client.upload("preview?name=x.csv&first=1", "Id,Width,Foo,Quantity\na,500,800,10\n")
                .ok();
        assertThat(preview.at("columns", 1, "meaning")).isEqualTo("width");
        assertThat(preview.at("columns", 2, "meaning")).isEqualTo("ignore");
        assertThat(preview.at("rows", 0)).isEqualTo(List.of("a", "500", "800", "10"));
        assertThat(preview.at("findings", 0, "kind")).isEqualTo("MISSING_COLUMN");
        assertThat(preview.at("merge")).isNull();
    }

    @Test
    void anUpdateIsReadAsLastTimeShownFirstAndThenRepairsThePlan() throws IOException {
        String tuesday = HEADER + "a,Ash,1300,1000,1000\nb,Birch,700,1000,1500\nd,Deal,650,1200,600\n";
        Client.Answer preview = client.upload("preview?name=tuesday.csv&first=1", tuesday);
        assertThat(preview.at("remembered")).isEqualTo("true");
        assertThat(preview.at("merge", "added")).isEqualTo(List.of("d"));
        assertThat(preview.at("merge", "gone")).isEqualTo(List.of("c"));
        assertThat(preview.at("merge", "changed"))
                .isEqualTo(List.of(
                        Map.of("id", "b", "cells", List.of(Map.of("key", "quantity", "from", "1000", "to", "1500")))));
        assertThat(ids()).containsExactly("a", "b", "c");

        Client.Answer state = client.open("tuesday.csv", tuesday).ok();
        assertThat(state.at("undo")).isEqualTo("Opened tuesday.csv: 1 new, 1 changed, 1 gone");
        assertThat(state.at("stale")).isEqualTo("false");
        assertThat(client.checkedPlan().production("d").produced()).isGreaterThanOrEqualTo(600);
    }

    @Test
    void thePlannersEditsAndRushOrdersOutlastAnExportThatKnowsNothingOfThem() throws IOException {
        client.type("articles/0/quantity", "900").ok();
        client.type("articles/1/urgent", "yes").ok();
        client.upload("open?name=rush.csv&mode=add", "id,width,length,quantity\nrush,500,800,300\n")
                .ok();
        client.open("again.csv", MONDAY.replace("Birch,700", "Birch,690")).ok();
        assertThat(ids()).containsExactly("a", "b", "c", "rush");
        Client.Answer draft = client.get("/api/draft");
        assertThat(draft.at("articles", 0, "quantity")).isEqualTo("900");
        assertThat(List.of(draft.at("articles", 1, "width"), draft.at("articles", 1, "urgent")))
                .containsExactly("690", "true");
    }

    @Test
    void whatHasRunDoesNotComeBackWithAnExportThatLagsBehind() throws IOException {
        client.post("ran?runs=1").ok();
        Object left = client.get("/api/draft").at("articles");
        assertThat(ids()).hasSizeLessThan(3);
        client.open("again.csv", MONDAY).ok();
        assertThat(client.get("/api/draft").at("articles")).isEqualTo(left);

        client.open("more.csv", MONDAY.replace("00\n", "001\n")).ok();
        assertThat(ids()).containsExactly("a", "b", "c");
    }

    @Test
    void anOrderThatIsRunningStaysThoughTheExportHasDroppedIt() throws IOException {
        client.post("steer?do=freeze&runs=1").ok();
        String running =
                client.get("/api/week").at("runs", 0, "cuts", 0, "order").toString();
        assertThat(client.open("other.csv", HEADER + "d,Deal,650,1200,600\n").at("stale"))
                .isEqualTo("false");
        assertThat(ids()).contains("d", running).hasSizeLessThan(4);
    }

    @Test
    void replacingStartsAnew() throws IOException {
        client.type("articles/0/quantity", "900").ok();
        assertThat(client.upload("open?name=again.csv&mode=replace", MONDAY).at("plan"))
                .isNull();
        assertThat(client.get("/api/draft").at("articles", 0, "quantity")).isEqualTo("1000");
    }

    @Test
    void aTableOfThePlantJoinsItAndLeavesTheRestAsItWasSpelt() throws IOException {
        client.upload("open?name=papers.csv&table=papers", "Paper,Grammage,Cost\nKraft,135,0.11\n")
                .ok();
        Client.Answer draft = client.get("/api/draft");
        assertThat(draft.at("papers", 0, "grammage")).isEqualTo("135");
        assertThat(draft.at("rolls", 1, "width")).isEqualTo("1.5 m");
        assertThat(ids()).containsExactly("a", "b", "c");
    }
}
