package org.cutstock.bench.peer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.cutstock.bench.books.CorrugatorBooks;
import org.cutstock.bench.books.ShopBooks;
import org.cutstock.check.PlanChecker;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Article;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PeerTest {
    /**
     * Each metre that box and lid share on the wide roll saves paper. The best plan shares 920 m, which leaves the narrow
     * roll a minimum series of boxes and 90 m of lids. Sharing all 1,000 m would stretch the last lids, and take 10 m² more.
     */
    private static final Problem PROBLEM = Problem.builder()
            .machine(Machine.builder()
                    .conveyors(2)
                    .minSeriesLength(metres(80))
                    .setupWaste(metres(10))
                    .build())
            .rolls(mm(2000), mm(1500))
            .article(Article.builder("box")
                    .size(mm(1300), mm(1000))
                    .quantity(1000)
                    .build())
            .article(Article.builder("lid")
                    .size(mm(700), mm(1000))
                    .quantity(1100)
                    .build())
            .article(Article.builder("filler")
                    .size(mm(100), mm(500))
                    .maxQuantity(50)
                    .build())
            .build();

    @ParameterizedTest
    @EnumSource
    void eachSolverFindsTheOptimumWithItsSetupsAndMinimumSeries(MipSolver solver) {
        Plan plan = new Peer(solver, Duration.ofMinutes(1), 10)
                .solve(PROBLEM)
                .plan()
                .orElseThrow();
        assertThat(plan.objectiveValue()).isEqualTo(2 * (920 + 10) + 1.5 * (80 + 10) + 1.5 * (90 + 10));
    }

    @Test
    void highsTakesItsStartAndKeepsItsBestSolutionWhenItsTimeIsUp() {
        Loader.loadNativeLibraries();
        MPSolver mip = MPSolver.createSolver("SCIP");
        try {
            Formulation model =
                    BigM.of(CorrugatorBooks.plant(60, 1).problem(), 10, mip).orElseThrow();
            List<Double> values =
                    MipSolver.HIGHS.solve(mip.exportModelToProto(), model.start(), Duration.ofMillis(300));
            assertThat(model.plan(values).objectiveValue())
                    .isLessThanOrEqualTo(model.plan(model.start()).objectiveValue());
        } finally {
            mip.delete();
        }
    }

    @Test
    void chainsKeepOrdersTogetherOverDaysAndAreNoWorseThanTheirStart() {
        Problem shop = ShopBooks.of(800, 1).problem();
        Problem problem = shop.toBuilder()
                .articles(shop.articles().stream()
                        .filter(article -> article.grade().equals(Optional.of("135B135")))
                        .limit(20)
                        .toList())
                .build();
        Peer.Outcome outcome = new Peer(MipSolver.HIGHS, Duration.ofSeconds(1), 3).solve(problem);
        Plan plan = outcome.plan().orElseThrow();
        assertThat(PlanChecker.check(plan)).isEmpty();
        assertThat(plan.production()).anyMatch(made -> made.series().size() > 1);
        assertThat(plan.objectiveValue())
                .isLessThanOrEqualTo(outcome.start().orElseThrow().objectiveValue());
    }

    @Test
    void aProblemWithRollChangesIsDeclined() {
        Machine machine =
                PROBLEM.machine().toBuilder().rollChangeWaste(metres(50)).build();
        assertThat(new Peer(MipSolver.HIGHS, Duration.ofMinutes(1), 10)
                        .solve(PROBLEM.toBuilder().machine(machine).build()))
                .isEqualTo(Peer.Outcome.none("outside its model"));
    }
}
