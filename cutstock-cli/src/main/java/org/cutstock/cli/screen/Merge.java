package org.cutstock.cli.screen;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Joins a new export with the orders on the desk, by id. It is a three-way merge on the export before: what the new one
 * has changed is taken, and all else stays as the desk has it. So the planner's edits, rush orders and days that have run
 * outlast an export that knows nothing of them.
 */
final class Merge {
    /** What the list is. */
    enum Mode {
        /** All open orders, so that those which it no longer has are gone. */
        UPDATE,
        /** Some more orders. */
        ADD,
        /** A new start. */
        REPLACE
    }

    /** No order list gives these, so a list that lacks them says nothing about them. */
    private static final Set<String> PLANNERS_KEYS =
            Set.of("urgent", "upgrades", "forecasts", "overrunPrice", "holdingCost");

    private final List<Map<?, ?>> rows = new ArrayList<>();
    private final List<String> added = new ArrayList<>();
    private final List<Map<String, Object>> changed = new ArrayList<>();
    private final List<String> gone = new ArrayList<>();
    private final List<String> done = new ArrayList<>();
    private final List<String> kept = new ArrayList<>();

    Merge(Work work, List<Map<?, ?>> export, Mode mode) {
        List<Map<?, ?>> desk = work.draft().rows(Draft.ARTICLES);
        if (mode == Mode.REPLACE) {
            desk.forEach(row -> gone.add(idOf(row)));
            export.forEach(this::add);
            return;
        }
        Map<String, Map<?, ?>> base = byId(mode == Mode.UPDATE ? work.origin().listed() : List.of());
        Map<String, Map<?, ?>> unmatched = byId(desk);
        Set<Map<?, ?>> matched = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Map<?, ?> theirs : export) {
            Map<?, ?> before = base.getOrDefault(idOf(theirs), Map.of());
            Map<?, ?> ours = unmatched.remove(idOf(theirs));
            if (ours != null) {
                matched.add(ours);
                update(ours, before, theirs);
            } else if (asksForNoMore(theirs, before)) {
                done.add(idOf(theirs));
            } else {
                add(theirs);
            }
        }
        Set<String> running = running(work);
        for (Map<?, ?> ours : desk) {
            if (matched.contains(ours)) {
                continue;
            }
            boolean stays = !base.containsKey(idOf(ours)) || running.contains(idOf(ours));
            (stays ? kept : gone).add(idOf(ours));
            if (stays) {
                rows.add(ours);
            }
        }
    }

    private static String idOf(Map<?, ?> row) {
        return Json.text(row.get("id"));
    }

    private static Map<String, Map<?, ?>> byId(List<Map<?, ?>> rows) {
        Map<String, Map<?, ?>> found = new HashMap<>();
        rows.forEach(row -> found.putIfAbsent(idOf(row), row));
        return found;
    }

    private static Set<String> running(Work work) {
        return work.planned().stream()
                .flatMap(planned -> planned.restrictions().frozen().stream())
                .flatMap(run -> run.cuts().stream())
                .map(cut -> cut.article().id())
                .collect(Collectors.toSet());
    }

    /** An order that has left the desk stays away while the export, which may lag behind, asks for no more of it. */
    private static boolean asksForNoMore(Map<?, ?> theirs, Map<?, ?> before) {
        String now = Json.text(theirs.get("quantity"));
        String then = Json.text(before.get("quantity"));
        return Stream.of("width", "length", "grade", "due")
                        .allMatch(key -> Objects.equals(theirs.get(key), before.get(key)))
                && Stream.of(now, then).allMatch(quantity -> quantity.matches("[0-9]{1,18}"))
                && Long.parseLong(now) <= Long.parseLong(then);
    }

    private void add(Map<?, ?> row) {
        rows.add(row);
        added.add(idOf(row));
    }

    private void update(Map<?, ?> ours, Map<?, ?> before, Map<?, ?> theirs) {
        Map<Object, Object> row = new LinkedHashMap<>(ours);
        List<Map<String, Object>> cells = new ArrayList<>();
        Set<Object> keys = new LinkedHashSet<>(theirs.keySet());
        keys.addAll(before.keySet());
        keys.removeAll(PLANNERS_KEYS);
        for (Object key : keys) {
            Object value = theirs.get(key);
            if (!Objects.equals(value, before.get(key)) && !Objects.equals(value, ours.get(key))) {
                row.compute(key, (same, old) -> value);
                cells.add(Map.of(
                        "key", key,
                        "from", Objects.requireNonNullElse(ours.get(key), ""),
                        "to", Objects.requireNonNullElse(value, "")));
            }
        }
        rows.add(row);
        if (!cells.isEmpty()) {
            changed.add(Map.of("id", idOf(ours), "cells", cells));
        }
    }

    List<Map<?, ?>> rows() {
        return rows;
    }

    /** {@return whether any order of the desk is still there, so that its plan is worth repairing} */
    boolean keepsAny() {
        return rows.size() > added.size();
    }

    String summary() {
        return added.size() + " new, " + changed.size() + " changed, " + gone.size() + " gone";
    }

    Map<String, Object> view() {
        return Map.of(
                "orders", rows.size(), "added", added, "changed", changed, "gone", gone, "done", done, "kept", kept);
    }
}
