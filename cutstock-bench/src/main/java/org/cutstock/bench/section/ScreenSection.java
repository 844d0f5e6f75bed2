package org.cutstock.bench.section;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutstock.bench.books.Book;
import org.cutstock.bench.books.ShopBooks;
import org.cutstock.cli.screen.Screen;
import org.cutstock.io.json.PlanJson;
import org.cutstock.planner.Planner;
import org.cutstock.result.Result;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** How long a planner waits for the screen, by the page's own clock. */
final class ScreenSection {
    private static final int ORDERS = 1000;
    private static final int TRIES = 9;

    /** Resolves to the page's time once its body matches a selector and the next frame has been painted. */
    private static final String PAINTED = """
            const painted = (selector) => new Promise((resolve) => {
              const look = () => document.body.matches(selector)
                && (watch.disconnect(), requestAnimationFrame(() => setTimeout(() => resolve(performance.now()))));
              const watch = new MutationObserver(look);
              watch.observe(document.body, { attributes: true });
              look();
            });
            """;

    /** The page is busy from a key or a click until it shows the server's answer. */
    private static final String TIME_NEXT_CHANGE = PAINTED + """
            window.taken = new Promise((resolve) => {
              const watch = new MutationObserver(async () => {
                if (!document.body.matches('.busy')) return;
                watch.disconnect();
                const start = performance.now();
                resolve(await painted(':not(.busy)') - start);
              });
              watch.observe(document.body, { attributes: true });
            });
            """;

    private final ChromeDriver browser;
    private final URI address;

    private ScreenSection(ChromeDriver browser, URI address) {
        this.browser = browser;
        this.address = address;
    }

    static void print(Setup setup, Page page) {
        page.heading(
                "Screen",
                "In headless Chromium, with a plan and a workspace. Each time runs from the request until the answer is painted.");
        Optional<File> chromium = program("chromium");
        Optional<File> driver = program("chromedriver");
        if (chromium.isEmpty() || driver.isEmpty()) {
            page.paragraph("Not measured: chromium and chromedriver are not both on the PATH.");
            return;
        }
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.get())
                .addArguments(
                        "--headless", "--disable-gpu", "--disable-background-networking", "--window-size=1440,900");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        ChromeDriver browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.get())
                        .build(),
                options);
        try {
            page.table("Book", "Action", "Tries", "First", "Median", "Longest");
            for (Book book : setup.booksOr(ShopBooks.of(setup.size(ORDERS), setup.seed()))) {
                measure(setup, book, browser, page);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            browser.quit();
        }
    }

    private static Optional<File> program(String name) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .map(folder -> new File(folder, name))
                .filter(File::canExecute)
                .findFirst();
    }

    private static void measure(Setup setup, Book book, ChromeDriver browser, Page page) throws IOException {
        Planner planner = setup.within(setup.longestLimit());
        Result result = planner.solve(book.problem());
        if (!result.hasPlan()) {
            page.row(book.name(), "no plan");
            return;
        }
        ByteArrayOutputStream plan = new ByteArrayOutputStream();
        PlanJson.write(result, plan);
        Path workspace = Files.createTempDirectory("cutstock-bench");
        try (Screen screen = new Screen(0, planner, workspace)) {
            screen.show(book.name(), book.problem(), List.of());
            screen.open("plan.json", new ByteArrayInputStream(plan.toByteArray()));
            int tries = setup.size(TRIES);
            new ScreenSection(browser, screen.address())
                    .times(tries, book.problem().articles().get(0).quantity())
                    .forEach((action, seconds) -> page.row(
                            book.name(),
                            action,
                            tries,
                            Page.seconds(seconds.get(0)),
                            Page.seconds(Timed.median(seconds)),
                            Page.seconds(Collections.max(seconds))));
        } finally {
            try (Stream<Path> files = Files.list(workspace)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(workspace);
        }
    }

    private Map<String, List<Double>> times(int tries, long quantity) {
        Map<String, List<Double>> times = new LinkedHashMap<>();
        BiConsumer<String, Double> note = (action, seconds) ->
                times.computeIfAbsent(action, name -> new ArrayList<>()).add(seconds);
        for (int i = 0; i < tries; i++) {
            note.accept("Open the orders", open("orders"));
            note.accept("Open the week", open("week"));
        }
        click("#runs .tabulator-row [tabulator-field=number]");
        for (int i = 0; i < tries; i++) {
            note.accept("Pin or unpin a run", change(() -> click("[data-focus=pin]")));
        }
        if (tries % 2 == 1) {
            change(() -> click("[data-focus=pin]"));
        }
        open("orders");
        for (int i = 1; i <= tries; i++) {
            click("#order-grid .tabulator-row [tabulator-field=quantity]");
            String typed = (quantity + i * (quantity / 10 + 1)) + "\n";
            note.accept("Edit a quantity", change(new Actions(browser).sendKeys(typed)::perform));
            note.accept("The plan follows the edit", change(() -> {}));
        }
        return times;
    }

    private void click(String selector) {
        browser.findElement(By.cssSelector(selector)).click();
    }

    private double open(String tab) {
        browser.get("about:blank");
        browser.get(address + "#/" + tab);
        return seconds(PAINTED + "return painted('.ready');");
    }

    private double change(Runnable action) {
        browser.executeScript(TIME_NEXT_CHANGE);
        action.run();
        return seconds("return window.taken;");
    }

    private double seconds(String script) {
        return Double.parseDouble(String.valueOf(browser.executeScript(script))) / 1000;
    }
}
