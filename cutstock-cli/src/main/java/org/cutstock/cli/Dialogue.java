package org.cutstock.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutstock.backend.BackendException;
import org.cutstock.navigator.Advice;
import org.cutstock.navigator.Navigator;
import org.cutstock.navigator.StepRefusedException;
import org.cutstock.plan.Series;
import org.cutstock.planner.Cancellation;
import org.cutstock.problem.InvalidProblemException;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;
import org.cutstock.schema.Schema;

/** Turns the planner's commands into the navigator's steps. A line that makes no sense is a {@link Refusal}. */
final class Dialogue {
    private static final int ALTERNATIVES = 8;
    private static final int BYTE_ORDER_MARK = 0xFEFF;
    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,9}");
    private static final Pattern ROLL = Pattern.compile("(?i)roll\\s+(.+)");
    private static final Pattern REPEATED = Pattern.compile("(?i)(.+\\S)\\s+for\\s+([0-9]{1,18})");
    private static final Set<String> ALONE =
            Set.of("yes", "y", "no", "n", "undo", "rest", "show", "report", "help", "quit", "exit");

    /** The files that a dialogue may read and write. */
    interface Files {
        Problem problem(Path path);

        void save(Path path, Result result);
    }

    private final DialogueText text;
    private final Files files;
    private final Terminal terminal;
    private Navigator state;
    private List<Schema> listed = List.of();
    private boolean over;

    Dialogue(Navigator first, DialogueText text, Files files, Terminal terminal) {
        state = first;
        this.text = text;
        this.files = files;
        this.terminal = terminal;
    }

    Navigator state() {
        return state;
    }

    boolean isOver() {
        return over;
    }

    void begin() {
        text.state(state);
        text.line("Type 'yes' to follow the advice, or 'help'.");
    }

    /** Reads a command. A script's are echoed, so that its output reads as a dialogue. */
    String next(BufferedReader lines, boolean typed) throws IOException {
        if (typed) {
            text.prompt();
        }
        String line = lines.readLine();
        if (line == null) {
            return "quit";
        }
        String command = line.replace(Character.toString(BYTE_ORDER_MARK), "").strip();
        if (command.isEmpty() || command.startsWith("#")) {
            return "";
        }
        if (!typed) {
            text.echo(command);
        }
        return command;
    }

    void obey(String line) {
        String[] words = line.split("\\s+", 2);
        String verb = words[0].toLowerCase(Locale.ROOT);
        String rest = words.length > 1 ? words[1] : "";
        if (ALONE.contains(verb) && !rest.isEmpty()) {
            throw Refusal.badInput("'" + verb + "' takes nothing after it, but has '" + rest + "'.");
        }
        try {
            obey(verb, rest);
        } catch (StepRefusedException | BackendException e) {
            text.line("Refused: " + e.getMessage());
        } catch (InvalidProblemException e) {
            throw Refusal.badInput(String.valueOf(e.getMessage()));
        }
    }

    private void obey(String verb, String rest) {
        switch (verb) {
            case "" -> {}
            case "yes", "y" -> follow(state.advice());
            case "no", "n" -> text.line("Name another series or schema, or 'quit'.");
            case "drop" -> move(state.drop(rest.isEmpty() ? advised(Advice.Kind.DROP) : inPlan(rest)));
            case "add" -> move(state.add(rest.isEmpty() ? advised(Advice.Kind.ADD) : inList(rest)));
            case "alternatives" -> {
                listed = state.alternatives(notation().article(rest), ALTERNATIVES);
                text.alternatives(listed, state.problem().unit());
            }
            case "pin" -> move(pinned(rest));
            case "unpin" -> move(state.unpin(inPlan(rest)));
            case "ban", "allow" -> move(banned(verb.equals("ban"), rest));
            case "revise" -> move(state.revise(files.problem(path(rest))));
            case "rest" -> move(restPlanned());
            case "undo" -> state.previous().ifPresentOrElse(this::undo, () -> text.line("There is nothing to undo."));
            case "show" -> text.state(state);
            case "report" -> text.report(state);
            case "save" -> save(path(rest));
            case "help" -> text.help();
            case "quit", "exit" -> over = true;
            default -> throw Refusal.badInput("There is no command '" + verb + "'. 'help' lists them.");
        }
    }

    private void move(Navigator next) {
        state = next;
        text.step(state);
    }

    private void undo(Navigator before) {
        text.line("Undone: " + state.step() + ".");
        state = before;
        text.standing(state);
    }

    private void follow(Advice advice) {
        switch (advice.kind()) {
            case DROP -> move(state.drop(advice.schema().orElseThrow()));
            case ADD -> move(state.add(advice.schema().orElseThrow()));
            case NONE -> text.line(advice.message());
        }
    }

    private Schema advised(Advice.Kind kind) {
        Advice advice = state.advice();
        return advice.schema()
                .filter(schema -> advice.kind() == kind)
                .orElseThrow(() -> Refusal.badInput("That is not the advice now. Name a series or a schema."));
    }

    private Navigator pinned(String target) {
        Matcher repeated = REPEATED.matcher(target);
        if (repeated.matches()) {
            return state.pin(inPlan(repeated.group(1)), Long.parseLong(repeated.group(2)));
        }
        if (!NUMBER.matcher(target).matches()) {
            throw Refusal.badInput("Give a series' number, or a schema with 'for' and its repetitions.");
        }
        return state.pin(series(target));
    }

    private Navigator banned(boolean ban, String target) {
        Matcher roll = ROLL.matcher(target);
        if (roll.matches()) {
            return ban
                    ? state.ban(notation().roll(roll.group(1)))
                    : state.allow(notation().roll(roll.group(1)));
        }
        return ban ? state.ban(inPlan(target)) : state.allow(inPlan(target));
    }

    private Navigator restPlanned() {
        try (ProgressLine progress = new ProgressLine(terminal)) {
            return state.planRest(progress, Cancellation.create());
        }
    }

    private void save(Path path) {
        if (!state.isFeasible()) {
            throw Refusal.badInput("There is no plan to save. Follow the advice, or undo.");
        }
        files.save(path, state.result());
        text.line("Saved " + path + ".");
    }

    private SchemaNotation notation() {
        return new SchemaNotation(state.problem());
    }

    private Schema inPlan(String target) {
        if (!NUMBER.matcher(target).matches()) {
            return notation().schema(target);
        }
        return matched(series(target).schema());
    }

    private Schema inList(String target) {
        return NUMBER.matcher(target).matches()
                ? matched(numbered(listed, target, "alternative", "'alternatives ARTICLE'"))
                : notation().schema(target);
    }

    /** What was shown may be from before the problem was revised. */
    private Schema matched(Schema shown) {
        return shown.matchedTo(state.problem()).orElse(shown);
    }

    private Series series(String number) {
        return numbered(state.lastPlan().series(), number, "series", "'show'");
    }

    private static <T> T numbered(List<T> list, String number, String what, String command) {
        int place = Integer.parseInt(number);
        if (place < 1 || place > list.size()) {
            throw Refusal.badInput("There is no " + what + " " + number + ". " + command + " lists them.");
        }
        return list.get(place - 1);
    }

    private static Path path(String name) {
        if (name.isEmpty()) {
            throw Refusal.badInput("Give a file name, such as plan.json.");
        }
        try {
            return Path.of(SchemaNotation.unquoted(name));
        } catch (InvalidPathException e) {
            throw Refusal.badInput("'" + name + "' is no file name: " + e.getReason() + ".");
        }
    }
}
