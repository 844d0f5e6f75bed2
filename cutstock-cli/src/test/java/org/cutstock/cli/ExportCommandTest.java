package org.cutstock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.cutstock.fixture.TwoDays;
import org.cutstock.io.json.ProblemJson;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
    private Path week;

    @BeforeEach
    void writeTheProblem(@TempDir Path folder) throws IOException {
        week = folder.resolve("week.json");
        ProblemJson.write(TwoDays.problem(1), week);
    }

    @Test
    void keepTogetherIsRefusedWithItsRemedy() {
        Run run = Run.of("export", week);
        assertThat(run.status()).isEqualTo(Refusal.BAD_INPUT);
        assertThat(run.err()).contains("cannot honour keepTogether", "--no-keep-together");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void theModelHasEachDayAndTheUpgrades() {
        assertThat(Run.of("export", week, "--no-keep-together").out())
                .contains("2 x pad on 2000 mm of grade Heavy on 2027-03-15", "on 2027-03-16", "tray left unmade");
    }

    @Test
    void anOrderThatNoSchemaCanTakeIsNamedWithTheRule() {
        Run run = Run.of("export", week, "--no-keep-together", "--max-scores", 1);
        assertThat(run.status()).isEqualTo(Refusal.NO_PLAN);
        assertThat(run.err()).contains("'lid'", "maxScores");
    }
}
