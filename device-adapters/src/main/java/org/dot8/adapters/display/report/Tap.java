package org.dot8.adapters.display.report;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.Consumer;
import org.dot8.adapters.display.report.Report.Kind;
import org.dot8.adapters.display.report.Report.Line;
import org.dot8.core.device.ReportTransport;
import org.dot8.core.device.Transport;

/** Passes a copy of everything on a link to a listener. A write is told first, so that its answer comes after it. */
record Tap(Transport link, Consumer<Line> listener) implements ReportTransport {
    @Override
    public int read(byte[] buffer) throws IOException {
        int count = link.read(buffer);
        if (count > 0) {
            listener.accept(Line.of(Kind.DEVICE, Arrays.copyOf(buffer, count)));
        }
        return count;
    }

    @Override
    public void write(byte[] data) throws IOException {
        listener.accept(Line.of(Kind.HOST, data));
        link.write(data);
    }

    @Override
    public byte[] getFeature(int id) {
        byte[] report = ((ReportTransport) link).getFeature(id);
        listener.accept(
                report.length == 0 ? Line.of(Kind.NO_FEATURE, new byte[] {(byte) id}) : Line.of(Kind.FEATURE, report));
        return report;
    }

    @Override
    public void setFeature(byte[] report) throws IOException {
        listener.accept(Line.of(Kind.SET_FEATURE, report));
        ((ReportTransport) link).setFeature(report);
    }

    @Override
    public void switchSpeed() {
        link.switchSpeed();
    }

    @Override
    public Duration transferTime(int bytes) {
        return link.transferTime(bytes);
    }

    @Override
    public void close() {
        link.close();
    }
}
