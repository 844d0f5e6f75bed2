package org.cutstock.cli.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.cutstock.io.json.PlanJson;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.print.PrintOptions;
import org.openqa.selenium.support.ui.Select;

/** One planner's day, in a real browser and against a server that is killed at noon. */
@Timeout(180)
class BrowserTest {
    private static final Path PLANT =
            Path.of("../samples/plant").toAbsolutePath().normalize();
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    @TempDir
    Path folder;

    private Browser browser;

    @Test
    void anExportIsPlannedRushedFrozenPrintedAndCarriedOverAfterAKill() throws IOException {
        Path workspace = folder.resolve("desk");
        try (Browser started = new Browser(folder)) {
            browser = started;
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
                assertThat(browser.driver.manage().logs().get(LogType.BROWSER))
                        .extracting(LogEntry::getMessage)
                        .noneMatch(line -> line.contains("Uncaught") || line.contains("Content Security Policy"));
            }
        }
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
        new Select(browser.find("[aria-label='Meaning of Knife']")).selectByVisibleText("Length");
        browser.awaitText("#findings", "1 row cannot be read");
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
