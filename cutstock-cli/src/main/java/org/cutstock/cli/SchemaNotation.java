package org.cutstock.cli;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.schema.Mount;
import org.cutstock.schema.Schema;
import org.cutstock.schema.Stripes;

/**
 * Reads schemas and rolls as the dialogue prints them: {@code 2 x lid + tray on 2100 mm of grade B on 2027-03-15}. The grade
 * and the day may be left out, and an id may stand in quotes.
 */
final class SchemaNotation {
    private static final Pattern STRIPES =
            Pattern.compile("(?:([1-9][0-9]{0,5})\\s*x\\s+)?(\"[^\"]*\"|.+?)\\s+(\\+|on)\\s+");
    private static final String GRADE = "\\s+of grade\\s+";
    private static final Pattern DATED = Pattern.compile("(.*\\S)\\s+on\\s+(\\d{4}-\\d\\d-\\d\\d)");

    private final Problem problem;

    SchemaNotation(Problem problem) {
        this.problem = problem;
    }

    static String unquoted(String text) {
        return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
                ? text.substring(1, text.length() - 1)
                : text;
    }

    Article article(String id) {
        return problem.article(id)
                .or(() -> problem.article(unquoted(id)))
                .orElseThrow(() -> Refusal.badInput("There is no article '" + id
                        + "'. Give an id from the plan, in quotes if it holds '+' or 'on'."));
    }

    Schema schema(String text) {
        List<Stripes> stripes = new ArrayList<>();
        Matcher next = STRIPES.matcher(text);
        while (next.lookingAt()) {
            stripes.add(
                    Stripes.of(article(next.group(2)), next.group(1) == null ? 1 : Integer.parseInt(next.group(1))));
            if (next.group(3).equals("on")) {
                return Schema.of(
                        mount(text.substring(next.end()), stripes.get(0).article()), stripes);
            }
            next.region(next.end(), text.length());
        }
        throw Refusal.badInput("'" + text + "' is neither a number nor a schema, such as 2 x lid + tray on 2100.");
    }

    private Mount mount(String text, Article article) {
        Matcher dated = DATED.matcher(text);
        Optional<LocalDate> day = dated.matches() ? Optional.of(day(dated.group(2))) : Optional.empty();
        String[] parts = (day.isPresent() ? dated.group(1) : text).split(GRADE, 2);
        Optional<String> grade = parts.length > 1 ? Optional.of(parts[1]) : Optional.empty();
        return Mount.of(day, grade, among(problem.rollsForGrade(grade.or(article::grade)), parts[0]));
    }

    private static LocalDate day(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw Refusal.badInput("There is no day " + text + ". Give one of the plan's.");
        }
    }

    Roll roll(String text) {
        return among(problem.rolls(), text);
    }

    /** A width alone means the only roll of that width, or else the one with no grade. */
    private Roll among(List<Roll> rolls, String text) {
        String[] parts = text.split(GRADE, 2);
        Length width = width(parts[0]);
        List<Roll> wide =
                rolls.stream().filter(roll -> roll.width().equals(width)).toList();
        return wide.stream()
                .filter(roll -> parts.length > 1
                        ? roll.grade().filter(parts[1]::equals).isPresent()
                        : wide.size() == 1 || roll.grade().isEmpty())
                .findFirst()
                .orElseThrow(() -> Refusal.badInput("'" + text + "' names no one roll. Choose from "
                        + rolls.stream()
                                .map(roll -> roll.toString(problem.unit()))
                                .collect(Collectors.joining(", ")) + "."));
    }

    private Length width(String text) {
        try {
            return Length.parse(text, problem.unit());
        } catch (IllegalArgumentException | ArithmeticException e) {
            throw Refusal.badInput(String.valueOf(e.getMessage()));
        }
    }
}
