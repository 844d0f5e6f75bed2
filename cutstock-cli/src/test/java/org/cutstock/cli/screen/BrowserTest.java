package org.cutstock.cli.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cutstock.io.json.CheckedPlan;
import org.cutstock.io.json.PlanJson;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.problem.Article;
import org.cutstock.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** One planner's day, in a real browser. */
class BrowserTest extends Served {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";
    private static final String ROLL = "[data-place='rolls[1].width']";

    @TempDir
    Path folder;

    private Browser browser;

    @Test
    void anUploadIsCorrectedPlannedSteeredAndDownloadedAsAPlanThatPassesTheChecker() throws IOException {
        try (Browser started = new Browser(folder)) {
            browser = started;
            browser.driver.get(screen.address().toString());
            uploadAndCorrect();
            planDropAndUndo();
            pinAndReload();
            downloadAndCheck();
        }
    }

    private void uploadAndCorrect() throws IOException {
        Path orders = Files.writeString(
                folder.resolve("day.csv"),
                "Order;Width;Length;Quantity\n" + MARKUP + ";1300;1000;1000\nlid;700;1000;12OO\n");
        Path machine = Files.writeString(folder.resolve("plant.json"), """
                {"machine": {"conveyors": 2, "minSeriesLength": "80 m"}, "rolls": [{"width": 2000}, {"width": 1900}]}""");
        browser.awaitText("#welcome", "Drop your orders here");
        browser.find("#file").sendKeys(orders + "\n" + machine);
        browser.awaitText("#message", "Opened plant.json and day.csv. 1 error to correct.");
        browser.awaitText("tr.fault", "Quantity: In the file, row 3, column D");
        assertThat(browser.focused().getDomProperty("value")).isEqualTo("12OO");
        browser.focused().sendKeys(Keys.END, Keys.BACK_SPACE, Keys.BACK_SPACE, "00");
        browser.await("the list's fault to go", () -> browser.count(".fault") == 0);

        browser.find("#orders-tab").sendKeys(Keys.ARROW_RIGHT);
        browser.find(ROLL).sendKeys(Keys.chord(Keys.CONTROL, "a"), "15OO");
        browser.awaitText("tr.fault", "Width: '15OO' is not a length");
        assertThat(browser.find("[aria-invalid]")).isEqualTo(browser.find(ROLL));
        browser.focused().sendKeys(Keys.BACK_SPACE, Keys.BACK_SPACE, "00");
        browser.await("the fault to go", () -> browser.count(".fault") == 0);
    }

    private void planDropAndUndo() {
        browser.focused().sendKeys(Keys.chord(Keys.CONTROL, Keys.ENTER));
        browser.awaitText("#advice", "Drop series 2 (100 m)");
        assertThat(browser.count(".series .drawing")).isEqualTo(2);
        assertThat(browser.find(".series table").getText()).contains(MARKUP);
        assertThat(browser.count("main img")).isZero();

        browser.find("[aria-label='Drop series 2']").sendKeys(Keys.ENTER);
        browser.awaitText("#advice", "Article 'lid' would get 1000 pieces, but needs 1200.");
        browser.find("#follow").click();
        browser.awaitText("#steps", "Added 2 x lid on 2000 mm");
        assertThat(browser.find("#steps li strong").getText()).isEqualTo("+50.0 m²");

        browser.find("#undo").click();
        browser.awaitText("#advice", "Out of bounds");
        browser.focused().sendKeys(Keys.chord(Keys.CONTROL, "z"));
        browser.awaitText("#report", "Roll 1500 mm");
        browser.awaitText("#advice", "Drop series 2 (100 m)");
    }

    private void pinAndReload() {
        browser.find("[aria-label='Pin series 1']").sendKeys(Keys.ENTER);
        browser.awaitText("#steps", "Pinned series 1");
        assertThat(browser.focused().getText()).isEqualTo("Unpin");
        browser.find("#rest").click();
        browser.awaitText("#steps", "Planned the rest");

        browser.driver.navigate().refresh();
        browser.awaitText(".series.pinned", "Unpin");
        assertThat(browser.find(ROLL).getDomProperty("value")).isEqualTo("1500");
    }

    private void downloadAndCheck() throws IOException {
        browser.find("#download").click();
        Problem problem = ProblemJson.read(download("download/problem", "day.problem.json"));
        assertThat(problem.articles()).extracting(Article::id).containsExactly(MARKUP, "lid");
        try (InputStream in = Files.newInputStream(download("download/plan.json", "day.plan.json"))) {
            CheckedPlan checked = PlanJson.check(in, problem);
            assertThat(checked.violations()).isEmpty();
            assertThat(checked.result().plan().totals().consumedArea()).isEqualTo(2150);
        }
    }

    private Path download(String link, String name) {
        browser.find("[href='" + link + "']").click();
        Path file = folder.resolve(name);
        browser.await(name + " to arrive", () -> file.toFile().length() > 0);
        return file;
    }
}
