package org.cutstock.io.orders;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Machine;

/** A way of reading, as {@link OrderReader.Builder} describes it. A reader has a copy of its own, which never changes. */
final class Settings {
    final Map<OrderColumn, String> columns = new EnumMap<>(OrderColumn.class);
    final Map<String, List<String>> conditions = new LinkedHashMap<>();
    final Set<String> labels = new LinkedHashSet<>();
    final Set<String> ignored = new LinkedHashSet<>();
    Optional<LengthUnit> unit = Optional.empty();
    LengthUnit defaultUnit = LengthUnit.MILLIMETRE;
    Optional<Integer> piecesPerUnit = Optional.empty();
    Optional<Character> decimalMark = Optional.empty();
    Optional<Charset> encoding = Optional.empty();
    Optional<String> sheet = Optional.empty();
    Optional<DateOrder> dateOrder = Optional.empty();
    Optional<LocalDate> from = Optional.empty();
    Optional<LocalDate> until = Optional.empty();
    Optional<Integer> lookAhead = Optional.empty();
    Optional<ScoreNotation> scoreNotation = Optional.empty();
    Optional<Machine> machine = Optional.empty();
    boolean skipInvalid;
    boolean noHeader;
    boolean dates;
    boolean scores;
    boolean merge;
    boolean lengthsOnly;

    Settings copy() {
        Settings copy = new Settings();
        copy.columns.putAll(columns);
        conditions.forEach((header, values) -> copy.conditions.put(header, new ArrayList<>(values)));
        copy.labels.addAll(labels);
        copy.ignored.addAll(ignored);
        copy.unit = unit;
        copy.defaultUnit = defaultUnit;
        copy.piecesPerUnit = piecesPerUnit;
        copy.decimalMark = decimalMark;
        copy.encoding = encoding;
        copy.sheet = sheet;
        copy.dateOrder = dateOrder;
        copy.from = from;
        copy.until = until;
        copy.lookAhead = lookAhead;
        copy.scoreNotation = scoreNotation;
        copy.machine = machine;
        copy.skipInvalid = skipInvalid;
        copy.noHeader = noHeader;
        copy.dates = dates;
        copy.scores = scores;
        copy.merge = merge;
        copy.lengthsOnly = lengthsOnly;
        return copy;
    }

    List<Object> fields() {
        return List.of(
                columns,
                conditions,
                labels,
                ignored,
                unit,
                defaultUnit,
                piecesPerUnit,
                decimalMark,
                encoding,
                sheet,
                dateOrder,
                from,
                until,
                lookAhead,
                scoreNotation,
                machine,
                skipInvalid,
                noHeader,
                dates,
                scores,
                merge,
                lengthsOnly);
    }

    boolean picksDates() {
        return from.isPresent() || until.isPresent();
    }

    boolean readsDates() {
        return dates || picksDates() || lookAhead.isPresent() || columns.containsKey(OrderColumn.DUE);
    }

    boolean readsScores() {
        return scores
                || readsDates()
                || scoreNotation.isPresent()
                || columns.containsKey(OrderColumn.SCORES)
                || machine.filter(rules -> rules.maxScores().isPresent()
                                || !rules.scoreTypesApart().isEmpty())
                        .isPresent();
    }
}
