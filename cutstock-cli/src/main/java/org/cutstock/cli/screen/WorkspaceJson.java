package org.cutstock.cli.screen;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.WholeFile;
import org.cutstock.io.json.PlanJson;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;

/** The format of a workspace's file. Not thread-safe. */
final class WorkspaceJson {
    private static final String FORMAT = "cutstock-workspace/1";

    private final Map<String, Part> parts = new HashMap<>();

    private record Part(Object source, Json.Verbatim text) {}

    static Work read(byte[] bytes) throws IOException {
        Map<String, Object> keys = Json.readOwn(bytes).orElseThrow(() -> damaged("It is not whole JSON."));
        String format = Json.text(keys.get("format"));
        if (!format.equals(FORMAT)) {
            throw new InvalidFileException(Workspace.FILE + " is of format '" + format + "', but this version reads "
                    + FORMAT + ". Use the version of Cutstock that wrote it, or give another folder.");
        }
        if (!Draft.fitsTables(keys.get("draft"))) {
            throw damaged("Its draft is not laid out as a problem.");
        }
        Optional<Planned> planned = Optional.empty();
        Map<String, byte[]> parts = Json.parts(bytes);
        byte[] plan = parts.get("plan");
        if (plan != null) {
            try {
                Problem problem =
                        ProblemJson.read(new ByteArrayInputStream(parts.getOrDefault("planned", new byte[0])));
                planned = Optional.of(PlanJson.read(new ByteArrayInputStream(plan), problem))
                        .filter(Result::hasPlan)
                        .map(Planned::of);
            } catch (InvalidFileException e) {
                throw damaged(String.valueOf(e.getMessage()));
            }
        }
        return new Work(
                Step.of(Json.text(keys.get("step"))),
                Origin.ofJson(Json.object(keys.get("origin"))),
                new Draft(Json.object(keys.get("draft"))),
                planned);
    }

    private static InvalidFileException damaged(String why) {
        return new InvalidFileException(Workspace.FILE + " is damaged, and is left as it is. " + why
                + " Put a copy in its place, or give another folder.");
    }

    byte[] write(Work work) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("format", FORMAT);
        keys.put("step", work.step().what());
        keys.put(
                "origin",
                part(
                        "origin",
                        work.origin(),
                        out -> out.write(Json.write(work.origin().toJson()))));
        keys.put(
                "draft",
                part(
                        "draft",
                        work.draft(),
                        out -> out.write(Json.write(work.draft().keys()))));
        work.planned().ifPresent(planned -> {
            Problem problem = planned.plan().problem();
            keys.put("planned", part("planned", problem, out -> ProblemJson.write(problem, out)));
            keys.put("plan", part("plan", planned.edition(), out -> PlanJson.write(planned.result(), out)));
        });
        return Json.write(keys);
    }

    /** A change touches one part or two, and the others keep their text. */
    private Json.Verbatim part(String key, Object source, WholeFile.Content content) {
        Part last = parts.get(key);
        Part next = last != null && last.source.equals(source) ? last : new Part(source, Json.Verbatim.of(content));
        parts.put(key, next);
        return next.text;
    }
}
