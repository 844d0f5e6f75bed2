package org.cutstock.cli.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AttentionTest extends Served {
    @Test
    void whatIsLateShortRunningOutWastefulOrDearIsListedInThatOrder() throws IOException {
        client.open("book.json", """
                {"objective": "cost", "costs": {"latePerSquareMetreDay": 0.01},
                 "machine": {"conveyors": 2, "metresPerMinute": 100, "days": [{"date": "2027-03-15"}, {"date": "2027-03-16"}]},
                 "rolls": [{"width": 2000}],
                 "papers": [{"name": "kraft", "costPerSquareMetre": 0.5, "stock": [{"width": 2000, "length": "102 m"}]}],
                 "grades": [{"name": "light", "costPerSquareMetre": 0.2, "upgrades": ["heavy"]},
                            {"name": "heavy", "layers": [{"paper": "kraft"}]}],
                 "articles": [
                   {"id": "fine", "width": 1000, "length": 1000, "quantity": 200, "grade": "light", "due": "2027-03-15"},
                   {"id": "narrow", "width": 500, "length": 1000, "quantity": 100, "grade": "light", "due": "2027-03-15"},
                   {"id": "dear", "width": 1000, "length": 1000, "quantity": 250, "minQuantity": 200, "price": 1,
                    "grade": "light", "due": "2027-03-15"}]}""").ok();
        client.open("plan.json", """
                {"series": [
                  {"day": "2027-03-15", "grade": "light", "rollWidth": 2000, "repetitions": 100, "stripes": [{"article": "fine", "count": 2}]},
                  {"day": "2027-03-15", "grade": "light", "rollWidth": 2000, "repetitions": 100, "stripes": [{"article": "narrow", "count": 1}]},
                  {"day": "2027-03-16", "grade": "heavy", "rollWidth": 2000, "repetitions": 100, "stripes": [{"article": "dear", "count": 2}]}]}""").ok();
        assertThat(Json.objects(client.get("/api/week").at("attention")).stream()
                        .flatMap(group -> Json.objects(group.get("items")).stream()
                                .map(item ->
                                        group.get("kind") + ": " + item.get("subject") + ", " + item.get("remark"))))
                .containsExactly(
                        "late: dear, 200 sheets, 1 day late",
                        "short: dear, 50 sheets short",
                        "stock: kraft, 2000 mm, 2 m left of 102 m",
                        "trim: Run 2, 75 % trim over 100 m",
                        "upgrade: dear, in heavy, costs 60 more");
    }

    @Test
    void aDayWithNoLimitThatTakesOverTwentyFourHoursIsListed() throws Exception {
        client.open("book.json", """
                {"machine": {"conveyors": 1, "metresPerMinute": 100}, "rolls": [{"width": 2000}],
                 "articles": [{"id": "box", "width": 2000, "length": 1000, "quantity": 180000, "due": "2027-03-15"}]}""").ok();
        client.finish("plan");

        assertThat(client.get("/api/week").at("attention", 0, "items", 0))
                .isEqualTo(
                        Map.of("subject", "Mon 15 Mar", "remark", "30 h, as it has no limit", "place", "machine.days"));
    }
}
