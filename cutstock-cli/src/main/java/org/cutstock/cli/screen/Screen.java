package org.cutstock.cli.screen;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;
import org.cutstock.io.InvalidFileException;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Fault;
import org.cutstock.problem.Problem;

/** The planning screen's server, which listens on 127.0.0.1 alone. Thread-safe. */
public final class Screen implements AutoCloseable {
    /** Also the most uploads that can be in memory at once. */
    private static final int THREADS = 6;

    private final Desk desk;
    private final Planner planner;
    private final HttpServer server;
    private final ExecutorService threads;

    static {
        // Otherwise an answer's body waits for the acknowledgement of its head, which is 40 ms on Linux.
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    /**
     * Starts serving, and keeps nothing.
     *
     * @param port 0 for any that is free
     * @param planner makes the plans
     * @throws IOException if the port cannot be had
     */
    public Screen(int port, Planner planner) throws IOException {
        this(port, planner, Store.NONE);
    }

    /**
     * Starts serving the work that a folder holds, and keeps every change there.
     *
     * @param port 0 for any that is free
     * @param planner makes the plans
     * @param workspace the folder, which is made if need be
     * @throws InvalidFileException if another server has the folder, or its file cannot be read
     * @throws IOException if the port or the folder cannot be had
     */
    public Screen(int port, Planner planner, Path workspace) throws IOException {
        this(port, planner, Workspace.open(workspace));
    }

    private Screen(int port, Planner planner, Store store) throws IOException {
        this.planner = planner;
        desk = new Desk(store);
        threads = Executors.newFixedThreadPool(THREADS);
        Routes routes = new Routes(desk, planner, new WarmUp(planner, threads));
        try {
            server = HttpServer.create(
                    new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        } catch (IOException e) {
            desk.close();
            throw e;
        }

        server.setExecutor(threads);
        server.createContext("/", routes);
        server.start();
    }

    /** {@return where a browser finds the screen} */
    public URI address() {
        InetSocketAddress bound = server.getAddress();
        return URI.create("http://" + bound.getAddress().getHostAddress() + ":" + bound.getPort() + "/");
    }

    /** {@return whether there is any work: at the start, whether the workspace held some} */
    public boolean hasWork() {
        return !desk.state().work().draft().keys().equals(Draft.BLANK.keys());
    }

    /**
     * Opens a file as if it had been dropped on the page.
     *
     * @param name the file's name
     * @param in its bytes
     * @return this screen
     * @throws IOException if it cannot be read, or has faults that cannot be corrected on the page
     */
    public Screen open(String name, InputStream in) throws IOException {
        try {
            byte[] bytes = Guard.bounded(in);
            change(work -> new Upload(work, name, bytes).open(planner));
            return this;
        } catch (Rejection e) {
            throw invalid(e);
        }
    }

    /**
     * Shows a problem that has been read already.
     *
     * @param name its file's name
     * @param problem the problem
     * @param warnings from reading it
     * @throws InvalidFileException if it is too large for the page
     */
    public void show(String name, Problem problem, List<String> warnings) throws InvalidFileException {
        change(work -> Upload.opened(work, name, Draft.of(problem), warnings));
    }

    private void change(UnaryOperator<Work> step) throws InvalidFileException {
        try {
            desk.change(desk.state().revision(), step);
        } catch (RuntimeException e) {
            throw invalid(Failures.explain(e));
        }
    }

    private static InvalidFileException invalid(Rejection rejection) {
        List<Fault> faults = rejection.faults();
        return faults.isEmpty()
                ? new InvalidFileException(String.valueOf(rejection.getMessage()))
                : new InvalidFileException(faults, faults.size());
    }

    /** Stops serving, stops any search, and gives the workspace up. */
    @Override
    public void close() {
        server.stop(0);
        // An interrupt would close the channel of a change that is being written, so the desk finishes first.
        desk.close();
        threads.shutdownNow();
    }
}
