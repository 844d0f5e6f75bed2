package org.cutstock.cli.screen;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.cutstock.io.InvalidFileException;

/**
 * A folder that keeps the work in one file. Each version is written beside that file, forced to the disk and then moved
 * over it, so the file is whole whenever the process or the power ends. The lock is the operating system's, and so ends
 * with the process. Not thread-safe.
 */
final class Workspace implements Store {
    static final String FILE = "workspace.json";
    static final String NEXT = FILE + ".part";

    private final Path folder;
    private final FileChannel lock;
    private final Work kept;
    private final WorkspaceJson json = new WorkspaceJson();

    private Workspace(Path folder, FileChannel lock) throws IOException {
        this.folder = folder;
        this.lock = lock;
        Path file = folder.resolve(FILE);
        kept = Files.exists(file) ? WorkspaceJson.read(Files.readAllBytes(file)) : Work.NONE;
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

    @Override
    public Work kept() {
        return kept;
    }

    @Override
    public void keep(Work work) {
        ByteBuffer bytes = ByteBuffer.wrap(json.write(work));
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
