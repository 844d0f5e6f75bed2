package org.cutstock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.cutstock.io.json.PlanJson;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Production;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Follows the commands of the pages that show a task, in their order and with little work for each search. */
class WalkThroughTest {
    private static final LocalDate MONDAY = LocalDate.of(2027, 3, 15);

    @TempDir
    Path folder;

    private static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("(?ms)^```" + language + "\\R(.*?)^```")
                .matcher(Files.readString(Run.PROJECT.resolve(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** Gives all that the page's commands say on standard error. */
    private String follow(String page) throws IOException {
        List<String> commands = String.join("", blocks(page, "sh"))
                .replaceAll("\\\\\\R|#.*", "")
                .lines()
                .filter(line -> line.startsWith("bin/cutstock "))
                .toList();
        assertThat(commands).isNotEmpty();
        StringBuilder said = new StringBuilder();
        for (String command : commands) {
            List<String> words = new ArrayList<>(Pattern.compile("\\s+")
                    .splitAsStream(command)
                    .skip(1)
                    .map(this::located)
                    .toList());
            if (Set.of("plan", "widths").contains(words.get(0))) {
                words.addAll(List.of("--work-limit", "100"));
            }
            Run run = Run.of(words.toArray());
            assertThat(run.status()).as("%s%n%s", command, run.err()).isZero();
            said.append(run.err());
        }
        return said.toString();
    }

    private String located(String word) {
        Path home = word.startsWith("samples/") ? Run.PROJECT : folder;
        return word.matches("[\\w/-]+\\.[a-z]+") ? home.resolve(word).toString() : word;
    }

    private Plan plan(String problem, String plan) throws IOException {
        return PlanJson.read(folder.resolve(plan), ProblemJson.read(folder.resolve(problem)))
                .plan();
    }

    @Test
    void mondaysSeriesAndTuesdaysPlanFillEveryOrderOfTheExport() throws IOException {
        String page = "docs/walk-through.md";
        assertThat(follow(page)).contains(blocks(page, "text").get(0).strip());

        Plan week = plan("week.json", "monday.json");
        Plan monday = week.head(week.days().get(0).series().size());
        Plan rest = plan("from-tuesday.json", "tuesday.json");
        assertThat(rest.days().get(0).date()).isEqualTo(MONDAY.plusDays(1));
        assertThat(monday.production())
                .anyMatch(made -> made.shortfall() == 0)
                .filteredOn(made -> made.shortfall() > 0)
                .isNotEmpty()
                .allSatisfy(open ->
                        assertThat(rest.production(open.article().id())).returns(open.shortfall(), Production::firm));
        assertThat(folder.resolve("crew-monday.html")).content().contains("Harbour Wines");
    }

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/replanning.md", "docs/widths.md", "docs/one-dimension.md"})
    void everyCommandSucceeds(String page) throws IOException {
        follow(page);
    }
}
