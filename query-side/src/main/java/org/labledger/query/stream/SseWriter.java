package org.labledger.query.stream;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.reactivestreams.Subscription;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import reactor.core.publisher.BaseSubscriber;

/** Writes one stream without ever blocking. It asks for the next message only when the client has taken the last. */
final class SseWriter extends BaseSubscriber<byte[]> implements AsyncListener {

    private static final Logger LOG = LoggerFactory.getLogger(SseWriter.class);
    private static final byte[] HEARTBEAT = comment("heartbeat");

    private final AsyncContext exchange;
    private final ServletOutputStream out;
    private final Runnable hangUp;
    private final Runnable whenClosed;
    private final Runnable whenStalled;
    private boolean started;
    private boolean asked;
    private boolean unflushed;
    private boolean ending;
    private boolean closed;
    private byte @Nullable [] arrived;
    private volatile int heldBytes;
    private volatile long writtenAt = System.nanoTime();

    SseWriter(AsyncContext exchange, Runnable hangUp, Runnable whenClosed, Runnable whenStalled) throws IOException {
        this.exchange = exchange;
        this.out = exchange.getResponse().getOutputStream();
        this.hangUp = hangUp;
        this.whenClosed = whenClosed;
        this.whenStalled = whenStalled;
    }

    static byte[] comment(String text) {
        return (": " + text + "\n\n").getBytes(StandardCharsets.UTF_8);
    }

    void start(Publisher<byte[]> messages) {
        exchange.setTimeout(0);
        exchange.addListener(this);
        messages.subscribe(this);
        out.setWriteListener(new WriteListener() {
            @Override
            public void onWritePossible() {
                writable();
            }

            @Override
            public void onError(Throwable failure) {
                close();
            }
        });
    }

    /** The size of what the client has not taken yet. */
    int heldBytes() {
        return heldBytes;
    }

    long writtenAt() {
        return writtenAt;
    }

    void beat() {
        synchronized (this) {
            if (arrived == null && heldBytes == 0 && !ending) {
                arrived = HEARTBEAT;
            }
        }
        pump();
    }

    /** Ends the stream at once: properly where the client has taken everything, else by dropping the connection. */
    synchronized void end() {
        ending = true;
        arrived = null;
        if (started && close()) {
            if (heldBytes == 0) {
                exchange.complete();
            } else {
                hangUp.run();
            }
        }
    }

    @Override
    protected void hookOnSubscribe(Subscription subscription) {
        // The first request waits until the connection can be written to.
    }

    @Override
    protected void hookOnNext(byte[] message) {
        synchronized (this) {
            // At most a heartbeat gives way, because only one message was asked for.
            arrived = message;
            asked = false;
        }
        pump();
    }

    @Override
    protected void hookOnComplete() {
        synchronized (this) {
            ending = true;
        }
        pump();
    }

    @Override
    protected void hookOnError(Throwable failure) {
        LOG.warn("A stream failed, and its client has to reconnect", failure);
        hookOnComplete();
    }

    private void writable() {
        synchronized (this) {
            started = true;
        }
        pump();
    }

    private void pump() {
        if (writeAndAsk()) {
            request(1);
        } else if (heldBytes > 0) {
            whenStalled.run();
        }
    }

    /** Whether the next message is to be asked for, which must happen outside the lock. */
    private synchronized boolean writeAndAsk() {
        try {
            if (!started || closed || !drain()) {
                return false;
            }
        } catch (IOException | IllegalStateException e) {
            // Tomcat closes the connection and calls onError.
            LOG.debug("The client of a stream has gone", e);
            close();
            return false;
        }
        if (ending) {
            end();
            return false;
        }
        boolean ask = !asked;
        asked = true;
        return ask;
    }

    /** Whether everything was written. Where not, Tomcat calls onWritePossible when more can be. */
    private boolean drain() throws IOException {
        while (out.isReady()) {
            byte[] message = arrived;
            if (message != null) {
                arrived = null;
                heldBytes = message.length;
                writtenAt = System.nanoTime();
                unflushed = true;
                out.write(message);
            } else if (unflushed) {
                unflushed = false;
                out.flush();
            } else {
                heldBytes = 0;
                return true;
            }
        }
        return false;
    }

    /** Whether it was this call that closed the stream. */
    private synchronized boolean close() {
        if (closed) {
            return false;
        }
        closed = true;
        dispose();
        whenClosed.run();
        return true;
    }

    @Override
    public void onError(AsyncEvent event) {
        close();
        exchange.complete();
    }

    @Override
    public void onComplete(AsyncEvent event) {
        close();
    }

    @Override
    public void onTimeout(AsyncEvent event) {
        end();
    }

    @Override
    public void onStartAsync(AsyncEvent event) {
        // A stream is never dispatched again.
    }
}
