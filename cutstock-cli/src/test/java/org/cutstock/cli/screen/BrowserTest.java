package org.cutstock.cli.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.cutstock.io.json.PlanJson;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.Problem;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.print.PrintOptions;
import org.openqa.selenium.support.ui.Select;

/** A planner's work, in a real browser. */
@Timeout(180)
class BrowserTest {
    private static final Path PLANT =
            Path.of("../samples/plant").toAbsolutePath().normalize();
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    private static final String BOOK = """
            {"objective": "contribution", "machine": {"conveyors": 2, "keepTogether": true},
             "rolls": [{"width": 2000, "costPerSquareMetre": 0.3}, {"width": 1500, "costPerSquareMetre": 0.3}],
             "articles": [{"id": "box", "width": 1000, "length": 1000, "quantity": 100, "price": 1},
                          {"id": "lid", "width": 1000, "length": 1000, "quantity": 300, "price": 1},
                          {"id": "tray", "width": 1500, "length": 1000, "quantity": 100, "price": 1}]}""";
    private static final String WASTEFUL_PLAN = """
            {"series": [
              {"rollWidth": 2000, "repetitions": 100,
               "stripes": [{"article": "box", "count": 1, "conveyor": 1}, {"article": "lid", "count": 1, "conveyor": 2}]},
              {"rollWidth": 2000, "repetitions": 100, "stripes": [{"article": "lid", "count": 2, "conveyor": 2}]},
              {"rollWidth": 2000, "repetitions": 100, "stripes": [{"article": "tray", "count": 1, "conveyor": 1}]}]}""";

    @TempDir
    static Path folder;

    private static Browser browser;

    @BeforeAll
    static void startTheBrowser() {
        browser = new Browser(folder);
    }

    @AfterAll
    static void endTheBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void noScriptHasFailed() {
        assertThat(browser.driver.manage().logs().get(LogType.BROWSER))
                .extracting(LogEntry::getMessage)
                .noneMatch(line -> line.contains("Uncaught") || line.contains("Content Security Policy"));
    }

    @Test
    void anExportIsPlannedRushedFrozenPrintedAndCarriedOverAfterAKill() throws IOException {
        Path workspace = folder.resolve("desk");
        String runs;
        try (ServerProcess morning = new ServerProcess(workspace)) {
            browser.driver.get(morning.address().toString());
            setThePlantUp();
            importAndCorrect();
            planAndFreeze();
            fitARushOrderIn();
            print();
            runs = browser.find("#standing").getText();
        }
        try (ServerProcess afternoon = new ServerProcess(workspace)) {
            browser.driver.get(afternoon.address().toString());
            browser.awaitText("#standing", runs);
            browser.awaitText("#decisions", "Frozen: runs 1 to 2");
            carryOver();
            takeTheSameExportInAgain();
            downloadAndCheck();
        }
    }

    @Test
    void aPlanIsSteeredByAdviceComparedPlacesForecastsAndAPastedBlock() throws IOException {
        try (Screen screen = new Screen(0, Planner.builder().workLimit(30).build())) {
            Client client = new Client(screen.address());
            client.open("book.json", BOOK).ok();
            client.open("plan.json", WASTEFUL_PLAN).ok();
            client.post("steer?do=freeze&runs=1").ok();
            browser.driver.get(screen.address().toString());

            browser.awaitText("#runs", "tray");
            browser.find("#runs .tabulator-row:nth-child(2) [tabulator-field=number]")
                    .click();
            browser.awaitText("#inspector h2", "Run 2");
            assertThat(browser.find("[data-focus='↓ Later']").isEnabled())
                    .as("It finishes a frozen order")
                    .isFalse();

            browser.awaitText("#advice", "Moving tray to 1500 mm");
            browser.press("Move it");
            browser.awaitText("#decisions", "tray stays on 1500 mm");
            browser.find("#runs .tabulator-row:nth-child(3) [tabulator-field=number]")
                    .click();
            browser.press("tray");
            browser.press("Compare places");
            browser.awaitText("#inspector [role=status]", "2000 mm");

            addAForecast();
            paste("quantity", "1,200\n1 500\n");
            browser.awaitText("#message", "Pasted into 2 order rows");

            assertThat(client.checkedPlan().problem().articles())
                    .extracting(Article::quantity)
                    .containsExactly(100L, 1200L, 1500L);
            assertThat(client.get("/api/draft").at("articles", 2, "forecasts", 0, "probability"))
                    .isEqualTo("0.8");
        }
    }

    private void addAForecast() {
        browser.press("Forecasts…");
        browser.type("2,000\t\t80 %\n");
        browser.awaitText("#form-dialog [role=alert]", "Price (article 'tray') is missing");
        browser.find("[name='0 price']").sendKeys("0,1\n");
        browser.awaitText("#message", "Changed the forecasts of tray");
    }

    /** Pastes into the second order's cell. */
    private void paste(String column, String block) {
        browser.find("#orders-tab").click();
        browser.awaitText("#order-grid", "lid");
        browser.find("#order-grid .tabulator-row:nth-child(2) [tabulator-field=" + column + "]")
                .click();
        browser.driver.executeScript("""
                const clipboardData = new DataTransfer();
                clipboardData.setData('text', arguments[0]);
                document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));""", block);
    }

    private void setThePlantUp() {
        browser.await("the page", () -> browser.count("body.ready") == 1);
        browser.awaitText("#kept", "Every change is saved");
        browser.find("#file").sendKeys(PLANT.resolve("machine.json").toString());
        browser.awaitText("#message", "Opened machine.json");
        for (String table : List.of("papers", "grades")) {
            browser.find("#file").sendKeys(PLANT.resolve(table + ".csv").toString());
            browser.awaitText("#import-title", table + ".csv");
            browser.press(table);
            browser.awaitText("#message", "Took the " + table);
        }
        browser.find("[data-place='machine.keepTogether']").click();
        browser.find("[data-place='machine.minSeriesLength']").sendKeys(Keys.chord(Keys.CONTROL, "a"), "120 mm\n");
        browser.awaitText("small.doubt", "0.12 m is very little for the shortest run");
        browser.focused().sendKeys(Keys.chord(Keys.CONTROL, "a"), "120\n");
        browser.await("the doubt to go", () -> browser.count("small.doubt") == 0);
    }

    private Path export() throws IOException {
        return Files.writeString(
                folder.resolve("export.csv"),
                Files.readString(PLANT.resolve("export.csv"))
                        .replace("Sheet length (mm)", "Knife")
                        .replace("Lumen Lamps", MARKUP)
                        .replace("B-TT;412;1315", "B-TT;412;13I5"));
    }

    private void importAndCorrect() throws IOException {
        browser.find("#file").sendKeys(export().toString());
        browser.awaitText("#first-rows", MARKUP);
        assertThat(browser.find("#take").isEnabled()).isFalse();
        assertThat(browser.find("#findings").getText())
                .contains("“Length” above its column")
                .doesNotContain("--");
        new Select(browser.find("[aria-label='Meaning of Knife']")).selectByVisibleText("Length");
        browser.awaitText("#findings", "1 row cannot be read");
        browser.awaitText("#due-days", "days, Mon 15 Mar to");
        new Select(browser.find("[aria-label='Meaning of Customer']")).selectByVisibleText("Keep as label");
        browser.await("the new preview", () -> browser.find("#take").isEnabled());
        browser.find("[name=ahead]").sendKeys("1", Keys.TAB);
        browser.await("the new preview", () -> browser.find("#take").isEnabled());
        browser.find("#take").click();

        browser.awaitText("#message", "1 error to correct");
        browser.awaitText("#order-grid .cursor[data-mark=fault]", "13I5");
        browser.type("1,315\n");
        browser.awaitText("#orders-tab", "51");
        browser.find("#find").sendKeys("onerror 52103");
        browser.awaitText("#found", "1 of 51 orders");
        assertThat(browser.find("#order-grid").getText()).contains(MARKUP);
        assertThat(browser.count("main img")).isZero();
    }

    private void planAndFreeze() {
        browser.focused().sendKeys(Keys.chord(Keys.CONTROL, Keys.ENTER));
        browser.awaitText("#steps", "Planned");
        browser.awaitText("#runs", "SO-521");
        browser.find("#runs .tabulator-row [tabulator-field=number]").click();
        browser.type(Keys.ARROW_DOWN);
        browser.awaitText("#inspector h2", "Run 2");
        assertThat(browser.count("#inspector .drawing .out")).isPositive();
        browser.press("Freeze up to here");
        browser.awaitText("#decisions", "Frozen: runs 1 to 2");
    }

    private void fitARushOrderIn() {
        List<String> frozen = browser.texts("#runs [data-look~=frozen]");
        browser.find("#rush").click();
        browser.type("RUSH\t59,6 cm\t1200\t2,000\t\tB-TT");
        browser.find("#form-dialog [name=urgent]").click();
        browser.press("Fit it in");
        browser.awaitText("#inspector h2", "RUSH");
        assertThat(browser.find("#inspector").getText()).contains("596 × 1200 mm", "urgent");
        assertThat(browser.find("#steps li").getText()).contains("Added rush order RUSH", "cost +");

        browser.find("#rush").sendKeys(Keys.chord(Keys.CONTROL, "z"));
        browser.awaitText("#message", "Undone");
        browser.find("#redo").click();
        browser.awaitText("#runs", "RUSH");
        assertThat(browser.texts("#runs [data-look~=frozen]")).hasSize(2).isEqualTo(frozen);
    }

    private void print() {
        String desk = browser.driver.getWindowHandle();
        browser.find("#run-sheet").click();
        browser.await("the run sheet", () -> browser.driver.getWindowHandles().size() == 2);
        browser.driver.getWindowHandles().stream()
                .filter(window -> !window.equals(desk))
                .forEach(browser.driver.switchTo()::window);
        browser.awaitText("body", "RUSH");
        assertThat(browser.find("body").getText()).contains("TL125").doesNotContainIgnoringCase("cost");
        assertThat(Base64.getDecoder()
                        .decode(browser.driver.print(new PrintOptions()).getContent()))
                .startsWith('%', 'P', 'D', 'F');
        browser.driver.close();
        browser.driver.switchTo().window(desk);
    }

    private void carryOver() {
        browser.awaitText("#day-bar", "Mon 15 Mar");
        browser.find("#ran").click();
        browser.press("Carry the rest over");
        browser.awaitText("#day-bar", "Tue 16 Mar");
        assertThat(browser.find("#days").getText()).doesNotContain("Mon 15 Mar");
    }

    private void takeTheSameExportInAgain() throws IOException {
        String orders = browser.find("#orders-tab").getText();
        browser.find("#file").sendKeys(export().toString());
        browser.awaitText("#import-hint", "as you chose last time");
        assertThat(browser.find("#merge").getText()).contains("0 new", "0 gone", "already run");
        browser.find("#take").click();
        browser.awaitText("#steps", "Opened export.csv");
        assertThat(browser.find("#orders-tab").getText()).isEqualTo(orders);
    }

    private void downloadAndCheck() throws IOException {
        browser.find("#download").click();
        Problem problem = ProblemJson.read(download("download/problem", "export.problem.json"));
        assertThat(problem.machine().minSeriesLength()).isEqualTo(Length.metres(120));
        assertThat(problem.machine().keepTogether()).isTrue();
        assertThat(problem.articles())
                .extracting(Article::id)
                .contains("SO-52214")
                .doesNotContain("RUSH", "SO-52101");
        assertThat(PlanJson.check(download("download/plan.json", "export.plan.json"), problem)
                        .violations())
                .isEmpty();
    }

    private Path download(String link, String name) {
        browser.find("[href='" + link + "']").click();
        Path file = folder.resolve(name);
        browser.await(name + " to arrive", () -> file.toFile().length() > 0);
        return file;
    }
}
