package org.cutstock.cli.screen;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.json.PlanJson;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;

/**
 * A folder that keeps the work in one file. Each version is written beside that file, forced to the disk and then moved
 * over it, so the file is whole whenever the process or the power ends. The lock is the operating system's, and so ends
 * with the process. Not thread-safe.
 */
final class Workspace implements Store {
    static final String FILE = "workspace.json";
    static final String NEXT = FILE + ".part";
    private static final String FORMAT = "cutstock-workspace/1";

    private final Path folder;
    private final FileChannel lock;
    private final Work kept;
    private final Map<String, Part> parts = new HashMap<>();

    private record Part(Object source, Json.Verbatim text) {}

    private Workspace(Path folder, FileChannel lock) throws IOException {
        this.folder = folder;
        this.lock = lock;
        Path file = folder.resolve(FILE);
        kept = Files.exists(file) ? read(Files.readAllBytes(file)) : Work.NONE;
    }

    /** Takes a folder, which is made if need be. What it holds is left untouched if it cannot be read. */
    static Workspace open(Path folder) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InvalidFileException("This is a file. Give a folder for the workspace.");
        }
        Files.createDirectories(folder);
        FileChannel lock = FileChannel.open(folder.resolve("workspace.lock"), CREATE, WRITE);
        try {
            if (!acquires(lock)) {
                throw new InvalidFileException(
                        "Another server is working in this folder. Use its page, end it, or give another folder.");
            }
            return new Workspace(folder, lock);
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    private static boolean acquires(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    private static Work read(byte[] bytes) throws IOException {
        Map<String, Object> keys = Json.readOwn(bytes).orElseThrow(() -> damaged("It is not whole JSON."));
        String format = Json.text(keys.get("format"));
        if (!format.equals(FORMAT)) {
            throw new InvalidFileException(FILE + " is of format '" + format + "', but this version reads " + FORMAT
                    + ". Use the version of Cutstock that wrote it, or give another folder.");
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
        return new InvalidFileException(FILE + " is damaged, and is left as it is. " + why
                + " Put a copy in its place, or give another folder.");
    }

    private byte[] bytesOf(Work work) {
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
    private Json.Verbatim part(String key, Object source, Response.Content content) {
        Part last = parts.get(key);
        Part next = last != null && last.source.equals(source) ? last : new Part(source, Json.Verbatim.of(content));
        parts.put(key, next);
        return next.text;
    }

    @Override
    public Work kept() {
        return kept;
    }

    @Override
    public void keep(Work work) {
        ByteBuffer bytes = ByteBuffer.wrap(bytesOf(work));
        Path next = folder.resolve(NEXT);
        try {
            try (FileChannel out = FileChannel.open(next, CREATE, WRITE, TRUNCATE_EXISTING)) {
                while (bytes.hasRemaining()) {
                    out.write(bytes);
                }
                out.force(true);
            }
            Files.move(next, folder.resolve(FILE), ATOMIC_MOVE);
        } catch (IOException e) {
            // Half a file would hold on to the room that the next attempt needs.
            attempt(() -> Files.deleteIfExists(next));
            String reason = e instanceof FileSystemException system && system.getReason() == null
                    ? "the folder is gone or may not be written"
                    : e.getMessage();
            throw new Rejection(
                    Rejection.NOT_KEPT,
                    "This change cannot be saved in " + folder + " (" + reason
                            + "), so it is not made. All that came before is kept. Make room on the disk, or put the folder right, and try again.");
        }
        // Not every system can open a folder. Where it can, this makes the move outlast a power cut too.
        attempt(() -> {
            try (FileChannel entries = FileChannel.open(folder, READ)) {
                entries.force(true);
            }
        });
    }

    @FunctionalInterface
    private interface Tidying {
        void run() throws IOException;
    }

    private static void attempt(Tidying tidying) {
        try {
            tidying.run();
        } catch (IOException e) {
            System.getLogger(Workspace.class.getName()).log(System.Logger.Level.DEBUG, "The work is whole without", e);
        }
    }

    @Override
    public Optional<String> place() {
        return Optional.of(folder.toAbsolutePath().normalize().toString());
    }

    @Override
    public void close() {
        attempt(lock::close);
    }
}
