package org.cutstock.engine.effort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class CrewTest {
    @Test
    void aRaceGivesTheSameResultsAndChargesTheSameStepsOnAnyNumberOfThreads() {
        for (int threads = 1; threads <= 4; threads++) {
            Meter meter = new Meter(4_000_000, Meter.UNLIMITED, () -> false);
            try (Crew crew = new Crew(threads)) {
                List<Integer> results = crew.race(
                        meter,
                        4,
                        (lane, own) -> {
                            int work = 0;
                            while (work < 700 - 200 * lane && own.spend(1_000)) {
                                work++;
                            }
                            return work;
                        },
                        work -> work == 500 || work == 100);

                assertThat(results).containsExactly(700, 500);
                assertThat(meter.spent()).isEqualTo(1_200_000);
            }
        }
    }

    @Test
    void whatATaskThrowsReachesTheOneWhoHandedItOut() {
        try (Crew crew = new Crew(2)) {
            assertThatThrownBy(() -> crew.divide(Meter.unlimited(), 4, (lane, own) -> Objects.checkIndex(lane, 3)))
                    .isInstanceOf(IndexOutOfBoundsException.class);
        }
    }
}
