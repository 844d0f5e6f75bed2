package org.cutstock.cli.screen;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.orders.Finding;
import org.cutstock.io.orders.ListColumn;
import org.cutstock.io.orders.ListLayout;
import org.cutstock.io.orders.OrderColumn;
import org.cutstock.io.orders.OrderList;
import org.cutstock.io.orders.OrderPreview;
import org.cutstock.io.orders.OrderReader;
import org.cutstock.io.orders.SkippedRow;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;

/** An order list on its way in: shown first as it would be read and merged, and then taken into the work. */
final class OrderUpload {
    /** The reader keeps no more, so further rows would be lost. */
    private static final int MOST_FAULTS = 1000;

    private static final int FINDINGS_SHOWN = 12;

    private final Work work;
    private final Request request;
    private final boolean remembered;
    private final ReadingOptions options;

    OrderUpload(Work work, Request request) throws IOException {
        this.work = work;
        this.request = request;
        ReadingOptions given = new ReadingOptions(request);
        Map<?, ?> readings = work.origin().readings();
        Map<?, ?> known = given.lasting().isEmpty() && !readings.isEmpty()
                ? Json.object(readings.get(layoutOf(request)))
                : Map.of();
        remembered = !known.isEmpty();
        // The page starts out reading dates. A program that gives no options gets none, as from the command.
        options = given.with(remembered ? known : request.find("first").isPresent() ? Map.of("dates", "on") : Map.of());
    }

    /** A list that shows nothing until it is given its sheet or its encoding has the layout of all such lists. */
    private static String layoutOf(Request request) throws IOException {
        try {
            ListLayout found = OrderReader.create().preview(request.stream()).layout();
            return found.columns().stream()
                    .filter(column -> found.headerRow() == 0 || !column.header().isEmpty())
                    .map(column -> found.headerRow() == 0 ? column.letter() : column.header())
                    .collect(Collectors.joining("|"));
        } catch (InvalidFileException unshown) {
            return "";
        }
    }

    Map<String, Object> preview() throws IOException {
        OrderPreview preview = options.reader(work.draft()).preview(request.stream());
        ListLayout found = preview.layout();
        Map<String, Object> view = new HashMap<>();
        view.put("options", options.lasting());
        view.put("remembered", remembered);
        view.put("sheets", found.sheets());
        view.put("columns", found.columns().stream().map(OrderUpload::column).toList());
        view.put("rows", found.firstRows());
        List<Finding> findings = preview.findings().stream()
                .filter(finding -> finding.kind() != Finding.Kind.INVALID_ROWS)
                .toList();
        view.put("findingCount", findings.size());
        view.put(
                "findings",
                findings.stream()
                        .limit(FINDINGS_SHOWN)
                        .map(each ->
                                Map.of("kind", each.kind().name(), "fault", each.isFault(), "message", each.message()))
                        .toList());
        Optional<OrderList> orders = preview.orders();
        try {
            if (orders.isPresent()) {
                view.put("merge", merge(rowsOf(orders.get())).view());
                view.put("due", dueDays(orders.get()));
                view.put("bad", orders.get().skippedRows().size());
            }
        } catch (Rejection | InvalidFileException e) {
            view.put("refusal", e instanceof Rejection ? Json.text(e.getMessage()) : "Too many cells cannot be read.");
        }
        return view;
    }

    private static List<String> dueDays(OrderList orders) {
        return orders.articles().stream()
                .flatMap(order -> order.due().stream())
                .distinct()
                .sorted()
                .map(Words::of)
                .toList();
    }

    private static Map<String, Object> column(ListColumn column) {
        return Map.of(
                "letter", column.letter(),
                "header", column.header(),
                "name", column.name(),
                "unit", column.unit(),
                "meaning", column.meaning().map(OrderColumn::key).orElse(column.isLabel() ? "labels" : "ignore"));
    }

    /** {@return the work with the list in it, and with a plan that is yet to be repaired} */
    Work taken(String what, String name) throws IOException {
        OrderList orders = options.reader(work.draft()).read(request.stream());
        List<Map<?, ?>> rows = rowsOf(orders);
        Merge merge = merge(rows);
        // The reader's notice that it left rows out is not true of the draft.
        List<String> warnings = orders.findings().stream()
                .filter(finding -> !finding.isFault() && finding.kind() != Finding.Kind.INVALID_ROWS)
                .map(Finding::message)
                .toList();
        Origin before = work.origin();
        Origin origin = mode() == Merge.Mode.ADD
                ? before.from(before.name(), warnings, before.listed())
                : before.from(name, warnings, rows);
        return new Work(
                Step.of(merge.keepsAny() ? what + ": " + merge.summary() : what),
                options.lasting().isEmpty() ? origin : origin.remembering(layoutOf(request), options.lasting()),
                work.draft().with(merge.rows(), unitFor(orders)),
                work.planned().filter(planned -> merge.keepsAny()));
    }

    private Merge.Mode mode() {
        return request.choice("mode", Merge.Mode.values()).orElse(Merge.Mode.UPDATE);
    }

    private Merge merge(List<Map<?, ?>> rows) {
        Merge merge = new Merge(work, rows, mode());
        Draft.requireRoomFor(merge.rows().size());
        return merge;
    }

    private LengthUnit unitFor(OrderList orders) {
        Draft desk = work.draft();
        return desk.rows("rolls").isEmpty() && desk.rows(Draft.ARTICLES).isEmpty() ? orders.unit() : desk.unit();
    }

    private List<Map<?, ?>> rowsOf(OrderList orders) throws InvalidFileException {
        Draft.requireRoomFor(orders.articles().size());
        if (orders.faults().size() >= MOST_FAULTS) {
            throw new InvalidFileException(orders.faults(), orders.faults().size());
        }
        LengthUnit unit = unitFor(orders);
        List<Map<?, ?>> rows = new ArrayList<>(written(orders.articles(), unit));
        int restored = 0;
        for (SkippedRow skipped : orders.skippedRows()) {
            rows.add(skipped.position() + restored++, UnreadCells.row(skipped, orders.unit(), unit));
        }
        return rows;
    }

    /** The library writes articles only as part of a whole problem. */
    private List<Map<?, ?>> written(List<Article> articles, LengthUnit unit) {
        Problem.Builder carrier = Problem.builder()
                .unit(unit)
                .machine(Machine.builder().conveyors(1).build())
                .rolls(Length.mm(1))
                .articles(articles);
        options.overrun().ifPresent(share -> carrier.overrun(article -> share));
        return Json.objects(Draft.keysOf(carrier.build()).get(Draft.ARTICLES));
    }
}
