package org.cutstock.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.cutstock.backend.LpBackend;
import org.cutstock.backend.LpSolution;
import org.cutstock.backend.contract.LpBackendContract;
import org.cutstock.fixture.Books;
import org.cutstock.planner.Method;
import org.cutstock.planner.Planner;
import org.junit.jupiter.api.Test;

class OrToolsBackendTest extends LpBackendContract {
    @Override
    protected LpBackend backend() {
        return new OrToolsBackend();
    }

    @Test
    void aPlannerFindsItAsAServiceUnlessItIsGivenAnother() {
        assertThat(Planner.create().backend()).isInstanceOf(OrToolsBackend.class);
        assertThat(Planner.builder()
                        .backend(LpBackend.ojAlgo())
                        .build()
                        .backend()
                        .name())
                .isEqualTo("ojAlgo");
    }

    @Test
    void itProvesTheSameBoundsAsOjAlgo() {
        List<LpSolution> answers = new ArrayList<>();
        Planner.Builder lp = Planner.builder().method(Method.LP).stimulation(0);
        Planner ojAlgo = lp.backend(LpBackend.ojAlgo()).build();
        Planner orTools = lp.backend((programme, limit) -> {
                    answers.add(backend().solve(programme, limit));
                    return answers.get(answers.size() - 1);
                })
                .build();

        LongStream.range(0, 40)
                .mapToObj(Books::random)
                .forEach(problem -> assertThat(orTools.solve(problem).bound().orElseThrow())
                        .isCloseTo(ojAlgo.solve(problem).bound().orElseThrow(), within(1e-3)));
        assertThat(answers)
                .extracting(LpSolution::status)
                .hasSizeGreaterThanOrEqualTo(40)
                .containsOnly(LpSolution.Status.OPTIMAL);
    }
}
