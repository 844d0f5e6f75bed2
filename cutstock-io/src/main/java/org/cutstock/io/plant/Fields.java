package org.cutstock.io.plant;

import static org.cutstock.io.plant.Field.AMOUNT;
import static org.cutstock.io.plant.Field.COST;
import static org.cutstock.io.plant.Field.FLUTE;
import static org.cutstock.io.plant.Field.GRADE;
import static org.cutstock.io.plant.Field.GRAMMAGE;
import static org.cutstock.io.plant.Field.LAYER;
import static org.cutstock.io.plant.Field.LENGTH;
import static org.cutstock.io.plant.Field.PAPER;
import static org.cutstock.io.plant.Field.REELS;
import static org.cutstock.io.plant.Field.SPEED;
import static org.cutstock.io.plant.Field.TAKE_UP;
import static org.cutstock.io.plant.Field.UNIT;
import static org.cutstock.io.plant.Field.UPGRADE;
import static org.cutstock.io.plant.Field.WEIGHT;
import static org.cutstock.io.plant.Field.WIDTH;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cutstock.io.header.Header;
import org.cutstock.io.header.HeaderSearch;
import org.cutstock.io.header.Heading;
import org.cutstock.io.notation.CellValues;
import org.cutstock.io.notation.Words;
import org.cutstock.problem.Fault;

/** Which column of a plant's table holds what. */
final class Fields implements HeaderSearch.Meaning {
    private static final Set<Field> REPEATABLE = Set.of(UNIT, LAYER, TAKE_UP, UPGRADE);

    /** The field that names a row. */
    final Field key;

    final List<Fault> faults = new ArrayList<>();

    private final Header header;
    private final Map<Heading, Field> fields = new LinkedHashMap<>();
    private boolean complete = true;

    Fields(Header header, PlantTable table) {
        this.header = header;
        key = table == PlantTable.PAPERS || table == PlantTable.STOCK ? PAPER : GRADE;
        List<Field> known = switch (table) {
            case PAPERS -> List.of(PAPER, GRAMMAGE, UNIT, COST);
            case STOCK -> List.of(PAPER, WIDTH, LENGTH, WEIGHT, AMOUNT, REELS, UNIT);
            case GRADES -> List.of(GRADE, FLUTE, TAKE_UP, LAYER, UNIT, COST, SPEED, UPGRADE);
            case UPGRADES -> List.of(GRADE, UPGRADE);
        };
        for (Heading heading : header.headings()) {
            known.stream()
                    .filter(field -> field.fits(heading) && !numbersLayers(field, heading))
                    .findFirst()
                    .ifPresent(field -> fields.put(heading, field));
        }
        header.headings().stream()
                .filter(heading -> all(key).isEmpty() && !fields.containsKey(heading) && Field.NAME.fits(heading))
                .findFirst()
                .ifPresent(heading -> fields.put(heading, key));
        require(List.of(key));
        require(
                switch (table) {
                    case PAPERS -> List.of(GRAMMAGE, COST);
                    case STOCK -> List.of(LENGTH, WEIGHT, AMOUNT);
                    case GRADES -> List.of(FLUTE, TAKE_UP, LAYER, COST, SPEED, UPGRADE);
                    case UPGRADES -> List.of(UPGRADE);
                });
        if (table == PlantTable.STOCK) {
            require(List.of(WIDTH));
        }
        known.stream()
                .filter(field -> !REPEATABLE.contains(field) && all(field).size() > 1)
                .forEach(field -> fault("Columns " + Header.listed(all(field)) + " could each be the " + field.word()
                        + ". Rename all but one."));
    }

    // With a row for each layer, a column "Layer" counts them or names their place.
    private boolean numbersLayers(Field field, Heading heading) {
        return field == LAYER
                && heading.stem().matches("layer|ply|lage|bahn|warstwa")
                && (header.headings().stream().anyMatch(PAPER::fits)
                        || header.sample(heading).allMatch(CellValues::isFigure));
    }

    static boolean isNamedFor(PlantTable table, String sheet) {
        return Words.squashed(sheet)
                .matches(
                        switch (table) {
                            case PAPERS -> "papers?|papiere?s?|papel(?:es)?|papeis|cart[ae]|papiery";
                            case STOCK ->
                                ".*(?:stock|inventory|bestand|lager|existencias|giacenz|estoque|voorraad|stan).*";
                            case GRADES ->
                                "(?:board)?(?:grades?|sorten|qualit.*|calidades|qualidades|kwaliteiten|gatunki)";
                            case UPGRADES -> "upgrades?|substitut.*|alternat.*|ersatz.*|zamienniki";
                        });
    }

    private void require(List<Field> any) {
        if (any.stream().allMatch(field -> all(field).isEmpty())) {
            complete = false;
            String words = any.stream()
                    .filter(field -> field != AMOUNT)
                    .map(field -> "'" + field.word() + "'")
                    .collect(Collectors.joining(" or "));
            fault("No column is headed " + words + ". " + (faults.isEmpty() ? header.contents() + " " : "")
                    + "Add one, or rename one.");
        }
    }

    private void fault(String message) {
        faults.add(Fault.of("A" + header.lastRow(), "", message));
    }

    List<Heading> all(Field field) {
        return header.headings().stream()
                .filter(heading -> fields.get(heading) == field)
                .toList();
    }

    Optional<Heading> of(Field field) {
        return all(field).stream().findFirst();
    }

    Optional<Field> meaningOf(Heading heading) {
        return Optional.ofNullable(fields.get(heading));
    }

    List<Heading> used() {
        return List.copyOf(fields.keySet());
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public boolean isComplete() {
        return complete;
    }

    @Override
    public int understood() {
        return fields.size();
    }

    @Override
    public int doubts() {
        return faults.size();
    }
}
