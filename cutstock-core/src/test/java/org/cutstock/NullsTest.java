package org.cutstock;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cutstock.fixture.Books.MONDAY;
import static org.cutstock.fixture.SmallWeek.on;
import static org.cutstock.fixture.SmallWeek.week;
import static org.cutstock.problem.Length.mm;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutstock.check.Violation;
import org.cutstock.plan.Comparison;
import org.cutstock.plan.Place;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Restrictions;
import org.cutstock.problem.Article;
import org.cutstock.problem.Costs;
import org.cutstock.problem.Day;
import org.cutstock.problem.Fault;
import org.cutstock.problem.Grade;
import org.cutstock.problem.Layer;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Machine;
import org.cutstock.problem.OrderLine;
import org.cutstock.problem.Paper;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.problem.Utility;
import org.cutstock.replan.Move;
import org.cutstock.replan.Rest;
import org.cutstock.result.Obstacle;
import org.cutstock.result.Result;
import org.cutstock.result.Status;
import org.cutstock.schema.Schema;
import org.cutstock.schema.Stripes;
import org.junit.jupiter.api.Test;

/** Gives a null to each argument of each method of the values and their builders. Where it is used at once, the JVM names it. */
class NullsTest {
    private static final Problem WEEK = week().build();
    private static final Schema SCHEMA = on(WEEK, MONDAY, "heavy", "box", "lid");
    private static final Plan PLAN = Plan.builder(WEEK).add(SCHEMA, 1000).build();
    private static final List<Object> SUBJECTS = List.of(
            WEEK,
            WEEK.toBuilder(),
            WEEK.articles().get(0),
            Article.builder("a"),
            WEEK.machine(),
            Machine.builder(),
            Costs.builder(),
            Costs.NONE,
            WEEK.rolls().get(0),
            Roll.builder(mm(1)),
            WEEK.papers().get(0),
            Paper.builder("p"),
            WEEK.grades().get(0),
            Grade.builder("g"),
            Day.of(MONDAY),
            Layer.of("p", 1),
            OrderLine.of("l", 1, Map.of()),
            Utility.of("u", 1, 1, 1),
            Fault.of("", "", ""),
            mm(1),
            LengthUnit.METRE,
            SCHEMA,
            SCHEMA.mount(),
            SCHEMA.stripes().get(0),
            PLAN,
            Plan.builder(WEEK),
            PLAN.series().get(0),
            Comparison.of(PLAN, PLAN),
            Place.day(MONDAY),
            Restrictions.NONE,
            Restrictions.builder(),
            Result.of(PLAN),
            Result.builder(Status.FEASIBLE),
            Obstacle.hours(WEEK, 1),
            Violation.of(Violation.Rule.DAY, ""),
            Move.of(1, 1, 1),
            Rest.after(PLAN, 1));
    private static final List<Object> ARGUMENTS = List.of(
            "box",
            MONDAY,
            BigDecimal.ONE,
            Optional.empty(),
            SCHEMA.stripes(),
            Map.of(),
            new Stripes[] {SCHEMA.stripes().get(0)},
            Violation.Rule.DAY);
    private static final Map<Class<?>, Object> NUMBERS = Map.of(int.class, 1, long.class, 1L, double.class, 1.0);

    private static Object sample(Class<?> type) {
        return Stream.concat(ARGUMENTS.stream(), SUBJECTS.stream())
                .filter(type::isInstance)
                .findFirst()
                .orElseGet(() -> requireNonNull(NUMBERS.get(type), type.getName()));
    }

    private static boolean refusesWithAMessage(Object subject, Method method, int position)
            throws IllegalAccessException {
        Class<?>[] types = method.getParameterTypes();
        Object[] arguments = IntStream.range(0, types.length)
                .mapToObj(i -> i == position ? null : sample(types[i]))
                .toArray();
        try {
            method.invoke(subject, arguments);
            return false;
        } catch (InvocationTargetException e) {
            return e.getCause() instanceof NullPointerException refusal && refusal.getMessage() != null;
        }
    }

    @Test
    void everyNullIsRefusedWithAMessage() throws IllegalAccessException {
        List<String> careless = new ArrayList<>();
        for (Object subject : SUBJECTS) {
            for (Method method : subject.getClass().getDeclaredMethods()) {
                boolean offered = Modifier.isPublic(method.getModifiers())
                        && !Set.of("equals", "compareTo", "valueOf").contains(method.getName());
                for (int i = 0; offered && i < method.getParameterCount(); i++) {
                    if (!method.getParameterTypes()[i].isPrimitive() && !refusesWithAMessage(subject, method, i)) {
                        careless.add(method + " " + i);
                    }
                }
            }
        }
        assertThat(careless).isEmpty();
    }
}
