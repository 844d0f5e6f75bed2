package org.cutstock.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutstock.fixture.Books.MONDAY;
import static org.cutstock.fixture.SmallWeek.TUESDAY;
import static org.cutstock.fixture.SmallWeek.on;
import static org.cutstock.fixture.SmallWeek.week;
import static org.cutstock.problem.Length.mm;

import java.util.List;
import org.cutstock.problem.Article;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.schema.Mount;
import org.cutstock.schema.Schema;
import org.junit.jupiter.api.Test;

class RestrictionsTest {
    private static final Problem WEEK = week().build();
    private static final Article BOX = WEEK.articles().get(0);
    private static final Schema PAIR = on(WEEK, MONDAY, "heavy", "box", "lid");
    private static final Mount MOUNT = PAIR.mount();

    @Test
    void confinementsCombineBarsAddUpAndAReleaseTakesBothBack() {
        Restrictions confined = Restrictions.builder()
                .confine("box", Place.day(TUESDAY))
                .confine("box", Place.grade("heavy"))
                .confine("box", Place.day(MONDAY))
                .build();
        assertThat(confined.allows(PAIR)).isTrue();
        assertThat(confined.allows(BOX, MOUNT.withDay(TUESDAY))).isFalse();
        assertThat(confined.allows(BOX, MOUNT.withGrade("light"))).isFalse();
        Restrictions elsewhere = confined.toBuilder()
                .bar("box", Place.width(mm(1500)).and(Place.day(MONDAY)))
                .build();
        assertThat(elsewhere.allows(PAIR)).isTrue();
        Restrictions here =
                elsewhere.toBuilder().bar("box", Place.width(mm(2000))).build();
        assertThat(here.allows(PAIR)).isFalse();
        assertThat(here.toBuilder().release("box").build().isEmpty()).isTrue();
    }

    @Test
    void aBannedRollIsKnownByItsWidthAndGrade() {
        Roll graded =
                Roll.builder(mm(1800)).grade("heavy").costPerSquareMetre(1).build();
        Problem problem = week().roll(graded).build();
        assertThat(Restrictions.builder()
                        .ban(Roll.of(mm(1800)))
                        .build()
                        .matchedTo(problem)
                        .bannedRolls())
                .containsExactly(graded);
        Restrictions oneGrade = Restrictions.builder()
                .ban(Roll.builder(mm(2000)).grade("heavy").build())
                .build()
                .matchedTo(problem);
        assertThat(oneGrade.allows(BOX, MOUNT)).isFalse();
        assertThat(oneGrade.allows(BOX, MOUNT.withGrade("light"))).isTrue();
        Restrictions stray = Restrictions.builder().ban(Roll.of(mm(1799))).build();
        assertThat(stray.matchedTo(problem).isEmpty()).isTrue();
        assertThat(stray.misfits(problem)).containsExactly("The banned roll, 1799 mm, is none of the problem's.");
    }

    @Test
    void theyFollowAChangedProblemAndSayWhatIsLost() {
        Schema boxes = on(WEEK, MONDAY, "light", "box", "box");
        Plan plan = Plan.builder(WEEK)
                .add(boxes, 10, List.of(2))
                .add(PAIR, 10)
                .add(boxes, 20)
                .build();
        Restrictions all = Restrictions.builder()
                .freeze(plan, 3)
                .pin(boxes, 7)
                .ban(PAIR)
                .bar("lid", Place.day(TUESDAY))
                .build();
        assertThat(all)
                .hasToString("3 frozen series, 1 pin, 1 ban and 1 restricted order")
                .isEqualTo(all.matchedTo(WEEK));

        Problem changed =
                week().articles(List.of(BOX.toBuilder().quantity(1200).build())).build();
        Schema same = on(changed, MONDAY, "light", "box", "box");
        assertThat(all.matchedTo(changed))
                .isEqualTo(Restrictions.builder()
                        .freeze(Plan.builder(changed).add(same, 10, List.of(2)).build(), 1)
                        .pin(same, 7)
                        .build());
        assertThat(all.misfits(changed)).hasSize(3);
        assertThat(all.misfits(week().objective(Objective.AREA).build()))
                .containsExactly("Frozen series 2 runs in a grade that its articles no longer accept.");
    }

    @Test
    void aSchemaWithNoDayIsBannedOnEveryDay() {
        Schema anyDay = Schema.of(Mount.of(PAIR.roll()).withGrade("heavy"), PAIR.stripes());
        assertThat(Restrictions.builder().ban(anyDay).build().matchedTo(WEEK).bannedSchemas())
                .containsExactly(PAIR, on(WEEK, TUESDAY, "heavy", "box", "lid"));
    }

    @Test
    void aFrozenSeriesLosesItsPinEvenIfTheProblemHasChangedSince() {
        Problem changed = week().articles(List.of(
                        BOX.toBuilder().quantity(1200).build(), WEEK.articles().get(1)))
                .build();
        Plan plan = Plan.builder(changed)
                .add(PAIR.matchedTo(changed).orElseThrow(), 10)
                .build();
        assertThat(Restrictions.builder()
                        .pin(PAIR, 10)
                        .pin(PAIR, 11)
                        .freeze(plan, 1)
                        .build()
                        .pins())
                .extracting(Pin::repetitions)
                .containsExactly(11L);
    }
}
