package org.dot8.core.spool;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import org.dot8.core.device.DeviceUnavailableException;
import org.dot8.core.device.Transport;
import org.dot8.core.embosser.Embosser;
import org.dot8.core.embosser.EmbosserModel;
import org.dot8.core.embosser.EmbosserProtocol;
import org.dot8.core.embosser.OneWayDriver;
import org.dot8.core.embosser.Port;
import org.dot8.core.embosser.Stage;
import org.dot8.core.embosser.Ticket;
import org.dot8.core.page.PageFormat;
import org.dot8.pages.BrailleAscii;
import org.dot8.pages.Page;

/** A device whose jobs read like {@code <AB_>}: a letter for each page, and {@code _} for a blank one. */
final class FakeEmbosser implements EmbosserProtocol, Port, Transport {
    private final ByteArrayOutputStream received = new ByteArrayOutputStream();
    private final Semaphore writes = new Semaphore(0);
    private volatile boolean present = true;

    Embosser embosser(int cells) {
        var model = new EmbosserModel("Fake", cells, 30, false, true, 6, 10, 5);
        return new Embosser(model, ticket -> {}, new OneWayDriver(this), this);
    }

    /** Returns the same device at another address, as through a link. */
    Embosser at(String address) {
        Embosser direct = embosser(40);
        return new Embosser(direct.model(), direct.limits(), direct.driver(), new Port() {
            @Override
            public String address() {
                return address;
            }

            @Override
            public String device() {
                return FakeEmbosser.this.device();
            }

            @Override
            public Transport open() throws IOException {
                return FakeEmbosser.this.open();
            }
        });
    }

    String received() {
        return received.toString(US_ASCII);
    }

    FakeEmbosser take(int count) {
        writes.release(count);
        return this;
    }

    FakeEmbosser takeAll() {
        return take(100_000);
    }

    boolean isBlocking() {
        return writes.availablePermits() == 0 && writes.hasQueuedThreads();
    }

    void unplug() {
        present = false;
        takeAll();
    }

    void plug() {
        present = true;
    }

    @Override
    public void claim() throws IOException {
        if (!present) {
            throw DeviceUnavailableException.absent("fake");
        }
    }

    @Override
    public Transport open() throws IOException {
        claim();
        return this;
    }

    @Override
    public void write(byte[] data) throws IOException {
        writes.acquireUninterruptibly();
        if (!present) {
            throw new IOException("The cable is out.");
        }
        received.writeBytes(data);
    }

    @Override
    public int read(byte[] buffer) {
        return -1;
    }

    @Override
    public void close() {}

    @Override
    public byte[] header(Ticket ticket) {
        return "<".getBytes(US_ASCII);
    }

    @Override
    public byte[] page(Page page, PageFormat format) {
        return (page.lines().isEmpty() ? "_" : BrailleAscii.of(page.lines().get(0))).getBytes(US_ASCII);
    }

    @Override
    public byte[] end(long length) {
        return ">".getBytes(US_ASCII);
    }

    @Override
    public byte[] recovery(Stage brokenIn) {
        return ("(" + brokenIn + ")").getBytes(US_ASCII);
    }
}
