package org.cutstock.cli.screen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutstock.io.json.PlanJson;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.plan.DayUse;
import org.cutstock.plan.Place;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Article;
import org.cutstock.problem.LengthUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Steers the sample week. Every plan that is looked at has passed the checker. */
class SteeringStepsTest extends Served {
    private static final String PLAN = planTheWeek();

    private Plan first;

    private static String planTheWeek() {
        return Json.Verbatim.of(out -> PlanJson.write(
                        Planner.builder()
                                .workLimit(30)
                                .build()
                                .solve(ProblemJson.read(Path.of("../samples/week.json"))),
                        out))
                .text();
    }

    @BeforeEach
    void openTheWeek() throws IOException {
        client.post("sample?week=1").ok();
        client.open("plan.json", PLAN).ok();
        first = client.checkedPlan();
    }

    private static String encoded(Article order) {
        return URLEncoder.encode(order.id(), UTF_8);
    }

    private static List<String> layouts(List<Series> runs) {
        return runs.stream().map(run -> run.schema() + " " + run.repetitions()).toList();
    }

    private Article lastOrder() {
        return first.series().get(first.series().size() - 1).cuts().get(0).article();
    }

    @Test
    void theWeekShowsEachDayAndWhereEachOrderRuns() throws IOException {
        Client.Answer week = client.get("/api/week").ok();
        DayUse monday = first.days().get(0);
        assertThat(week.at("days", 0, "name")).isEqualTo("Mon 15 Mar");
        assertThat(Json.list(week.at("days", 0, "runs"))).hasSameSizeAs(monday.series());
        assertThat(Double.parseDouble(week.at("days", 0, "cost").toString())).isCloseTo(monday.cost(), within(1e-6));
        assertThat(week.at("orders", 3, "runs"))
                .isEqualTo(first.production().get(3).series().stream()
                        .map(run -> Integer.toString(run.number() - 1))
                        .toList());
    }

    @Test
    void anOfferedPlaceIsTakenWithItsCostAndWhatMovedAndCanBeUndone() throws IOException {
        Article order = lastOrder();
        Map<?, ?> offer = Json.object(
                client.get("/api/places?order=" + encoded(order)).ok().at(0));
        Client.Answer state = client.post("steer?"
                        + Json.object(offer.get("step")).entrySet().stream()
                                .map(each -> each.getKey() + "="
                                        + URLEncoder.encode(each.getValue().toString(), UTF_8))
                                .collect(Collectors.joining("&")))
                .ok();
        Plan moved = client.checkedPlan();
        assertThat(moved.production(order.id()).series())
                .allSatisfy(run -> assertThat(Words.of(Place.of(run.schema().mount()), LengthUnit.MILLIMETRE))
                        .contains(offer.get("place").toString()));
        assertThat(Double.parseDouble(state.at("steps", 0, "cost").toString()))
                .isCloseTo(moved.totals().cost() - first.totals().cost(), within(1e-6));
        assertThat(state.at("steps", 0, "moves").toString()).contains(order.id());
        assertThat(client.get("/api/week").at("decisions", 0, "lift", "do")).isEqualTo("release");

        client.post("undo").ok();
        assertThat(client.checkedPlan()).isEqualTo(first);
    }

    @Test
    void aRushOrderJoinsBehindTheFrozenRunsInOneStep() throws IOException {
        client.post("steer?do=freeze&runs=3").ok();
        String row = "articles/" + first.problem().articles().size() + "/";
        Map<String, String> cells = new HashMap<>(Map.of(
                row + "id", "rush",
                row + "width", "5000",
                row + "length", "1200",
                row + "quantity", "1,500",
                row + "due", "2027-03-16",
                row + "grade", lastOrder().grade().orElseThrow()));
        client.type("revise", cells).refusal(422);
        assertThat(client.state().at("undo")).isEqualTo("Froze runs 1 to 3");

        cells.put(row + "width", "600");
        client.type("revise", cells).ok();
        Plan rushed = client.checkedPlan();
        assertThat(rushed.production("rush").produced()).isGreaterThanOrEqualTo(1500);
        assertThat(layouts(rushed.series()))
                .startsWith(layouts(first.head(3).series()).toArray(String[]::new));
    }

    @Test
    void anEditAndItsRepairAreUndoneTogether() throws IOException {
        long more = first.problem().articles().get(0).quantity() + 500;
        assertThat(client.type("articles/0/quantity", Long.toString(more)).at("stale"))
                .isEqualTo("true");
        client.post("steer?do=freeze&runs=1").refusal(422);
        assertThat(client.post("repair").at("stale")).isEqualTo("false");
        assertThat(client.checkedPlan().production().get(0).produced()).isGreaterThanOrEqualTo(more);
        assertThat(client.post("undo").at("undo")).isEqualTo("Opened plan.json");
    }

    @Test
    void anEditThatNoPlanCanFollowKeepsTheOldPlanAndSaysWhy() throws IOException {
        client.type("articles/0/width", "5000").ok();
        Client.Answer state = client.post("repair").ok();
        assertThat(state.at("stale")).isEqualTo("true");
        assertThat(state.at("notice").toString())
                .contains(first.problem().articles().get(0).id());
    }

    @Test
    void runsMoveWithinTheirDayButNotBeforeTheFrozenOnes() throws IOException {
        // The block holds whole stacks.
        List<Series> monday = first.days().get(0).series();
        Series start = monday.stream()
                .filter(run -> run.number() > 1 && run.changesRoll())
                .filter(run -> run.cuts().stream()
                        .allMatch(cut -> first.production(cut.article().id())
                                .series()
                                .get(0)
                                .equals(run)))
                .findFirst()
                .orElseThrow();
        int last = IntStream.range(start.number() - 1, monday.size())
                .filter(i -> monday.get(i).cuts().stream()
                        .flatMap(cut -> first.production(cut.article().id()).series().stream())
                        .allMatch(run -> run.number() <= i + 1))
                .findFirst()
                .orElseThrow();
        String move = "steer?do=reorder&first=" + (start.number() - 1) + "&last=" + last + "&to=0";
        client.post(move).ok();
        assertThat(client.checkedPlan().series().get(0).schema()).isEqualTo(start.schema());
        client.post("undo").ok();
        client.post("steer?do=freeze&runs=1").ok();
        client.post(move).refusal(422);
    }

    @Test
    void pinsAndBansHoldThroughASearchUntilTheyAreLifted() throws Exception {
        int last = first.series().size() - 1;
        client.post("steer?do=pin&run=0").ok();
        client.post("steer?do=ban&run=" + last).ok();
        assertThat(client.finish("rest").at("undo")).isEqualTo("Planned the rest");
        List<Series> runs = client.checkedPlan().series();
        assertThat(layouts(runs)).containsAll(layouts(first.head(1).series()));
        assertThat(runs)
                .extracting(Series::schema)
                .doesNotContain(first.series().get(last).schema());

        client.post("steer?do=allow&ban=0").ok();
        client.post("steer?do=unpin&run=" + client.get("/api/week").at("decisions", 0, "lift", "run"))
                .ok();
        assertThat(client.get("/api/week").at("decisions")).isEqualTo(List.of());
    }

    @Test
    void aDayThatHasRunLeavesTheRestOfThePlan() throws IOException {
        int run = first.days().get(0).series().size();
        client.post("steer?do=freeze&runs=" + (run + 1)).ok();
        client.post("ran?day=2027-03-14").refusal(422);
        assertThat(client.post("ran?day=2027-03-15").at("stale")).isEqualTo("false");
        Plan rest = client.checkedPlan();
        assertThat(rest.days().get(0).date()).isEqualTo("2027-03-16");
        assertThat(layouts(rest.series()))
                .isEqualTo(layouts(first.series().subList(run, first.series().size())));
        assertThat(client.get("/api/week").at("frozen")).isEqualTo("1");
        assertThat(client.get("/api/draft").at("machine", "minSeriesLength")).isEqualTo("150 m");
    }

    @Test
    void theRunSheetOfADayOpensUnderAPolicyWithNoScripts() throws IOException {
        Client.Answer sheet = client.get("/run-sheet?day=2027-03-15").ok();
        assertThat(sheet.head()).contains("default-src 'none'").doesNotContain("attachment");
        assertThat(sheet.text())
                .contains(first.series().get(0).cuts().get(0).article().id())
                .doesNotContain(lastOrder().id());
        client.get("/run-sheet?day=2030-01-01").refusal(422);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "move&order=nobody&day=2027-03-15",
                "freeze&runs=9999",
                "reorder&first=3&last=1&to=0",
                "allow&ban=0",
                "dance"
            })
    void aStepThatMakesNoSenseGetsAMessage(String step) throws IOException {
        assertThat(client.post("steer?do=" + step).status()).isIn(400, 422);
    }
}
