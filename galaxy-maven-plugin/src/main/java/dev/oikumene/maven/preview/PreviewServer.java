package dev.oikumene.maven.preview;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.oikumene.model.GalaxyException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Serves one page from memory, and the state of the preview, to this machine alone. */
public final class PreviewServer implements AutoCloseable {
    /** Any other name may be a stranger's site that has pointed it at this machine. The port may be a forwarded one. */
    private static final Pattern OWN_HOST = Pattern.compile("(?i)(127\\.0\\.0\\.1|localhost)(:\\d{1,5})?");

    private static final int LONGEST_WAIT_SECONDS = 20;

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile State state;

    /** The ids differ from an earlier server's too, whose page may still be open. */
    private static final class State {
        final String id = UUID.randomUUID().toString();
        final CountDownLatch superseded = new CountDownLatch(1);
        final byte[] page;
        final String pageId;
        final @Nullable String contentHash;
        final @Nullable String error;

        State(byte[] page, @Nullable String pageId, @Nullable String contentHash, @Nullable String error) {
            this.page = page;
            this.pageId = pageId == null ? id : pageId;
            this.contentHash = contentHash;
            this.error = error;
        }
    }

    /** Takes the port, or any free one for 0. Nobody is answered before {@link #start}. */
    public PreviewServer(int port, byte[] page) {
        state = new State(page, null, null, null);
        try {
            server = HttpServer.create(
                    new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        } catch (IOException e) {
            throw new GalaxyException(
                    "Cannot listen on port " + port + ": " + e.getMessage()
                            + ". Choose another with -Dgalaxy.port, or any free one with 0.",
                    e);
        }
        server.setExecutor(threads);
        server.createContext("/", this::answer);
    }

    /** Gives the address. */
    public String start() {
        server.start();
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
    }

    public void show(byte[] page, String contentHash) {
        replace(new State(page, page == state.page ? state.pageId : null, contentHash, null));
    }

    /** The last good galaxy stays. */
    public void complain(String error) {
        State last = state;
        replace(new State(last.page, last.pageId, last.contentHash, error));
    }

    private void replace(State next) {
        State last = state;
        state = next;
        last.superseded.countDown();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            List<String> hosts = exchange.getRequestHeaders().getOrDefault("Host", List.of());
            if (hosts.size() != 1 || !OWN_HOST.matcher(hosts.get(0)).matches()) {
                send(exchange, 403, "text/plain", "Use 127.0.0.1 or localhost.\n".getBytes(UTF_8));
            } else if (!List.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
                exchange.getResponseHeaders().set("Allow", "GET, HEAD");
                send(exchange, 405, "text/plain", "Use GET.\n".getBytes(UTF_8));
            } else {
                route(exchange, state);
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    private void route(HttpExchange exchange, State now) throws IOException, InterruptedException {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        switch (exchange.getRequestURI().getRawPath()) {
            case "/", "/atlas.html" -> {
                // The one header of its own response that a page can read.
                exchange.getResponseHeaders().set("Server-Timing", "page;desc=" + now.pageId);
                send(exchange, 200, "text/html", now.page);
            }
            case "/status" ->
                send(exchange, json.put("contentHash", now.contentHash).put("error", now.error));
            case "/next" -> {
                boolean changed = now.id.equals(exchange.getRequestURI().getRawQuery())
                        && now.superseded.await(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS);
                State next = changed ? state : now;
                send(
                        exchange,
                        json.put("page", next.pageId).put("state", next.id).put("error", next.error));
            }
            default -> send(exchange, 404, "text/plain", "The preview has only / and /status.\n".getBytes(UTF_8));
        }
    }

    private static void send(HttpExchange exchange, ObjectNode json) throws IOException {
        send(exchange, 200, "application/json", json.toString().getBytes(UTF_8));
    }

    private static void send(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
        boolean head = exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, head ? -1 : body.length);
        // In pieces, since the server keeps a buffer of twice the largest write for each connection.
        for (int at = 0; !head && at < body.length; at += 1 << 16) {
            exchange.getResponseBody().write(body, at, Math.min(1 << 16, body.length - at));
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
