package org.dot8.adapters.display.alva;

import java.util.ArrayList;
import java.util.List;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.adapters.display.family.LineProtocol;
import org.dot8.core.display.DisplayEvent;
import org.dot8.core.display.DisplayEvent.GetFeature;
import org.dot8.core.display.DisplayEvent.SetFeature;

/** ALVA over HID. The width is a feature report, and can change while running. */
final class AlvaHid extends LineProtocol {
    private static final int WRITE = 0x02;
    private static final int KEY = 0x04;
    private static final int DISPLAY_SETTINGS = 0x05;
    private static final int KEY_SETTINGS = 0x06;
    private static final int STATUS_SIDE_OFFSET = 2;
    private static final int CELL_COUNT_OFFSET = 6;
    private static final int LONGEST_WRITE = 40;

    /** Without it the dot keys type as a USB keyboard, in the display's own table. */
    private static final int RAW_DOT_KEYS = 0x20;

    private final String model;
    private boolean askedAgain;
    private boolean hasKeySettings = true;
    private List<DisplayEvent> restoration = List.of();

    AlvaHid(String model) {
        this.model = model;
    }

    @Override
    public List<DisplayEvent> farewell() {
        return restoration;
    }

    @Override
    protected void sendGreeting(int attempt) {
        events.add(new GetFeature(DISPLAY_SETTINGS));
    }

    @Override
    protected void sendSetUp() {
        if (hasKeySettings) {
            events.add(new GetFeature(KEY_SETTINGS));
        }
    }

    @Override
    protected void interpretFeature(int id, Bytes report) {
        if (id == DISPLAY_SETTINGS && report.size() > CELL_COUNT_OFFSET) {
            displaySettings(report);
        } else if (id == KEY_SETTINGS) {
            keySettings(report);
        }
    }

    @Override
    protected void interpret(Bytes report) {
        if (report.at(0) != KEY || report.size() < 3) {
            return;
        }
        if (AlvaKeys.announcesNewSettings(report.at(2), report.at(1))) {
            events.add(new GetFeature(DISPLAY_SETTINGS));
        } else {
            AlvaKeys.report(report.at(2), report.at(1), events);
        }
    }

    @Override
    protected List<Bytes> write(Bytes cells) {
        var reports = new ArrayList<Bytes>();
        for (int start = 0; start < cells.size(); start += LONGEST_WRITE) {
            Bytes piece = cells.slice(start, start + LONGEST_WRITE);
            reports.add(Bytes.of(WRITE, start, piece.size()).plus(piece));
        }
        return reports;
    }

    private void keySettings(Bytes report) {
        hasKeySettings = report.size() > 1;
        if (hasKeySettings && (report.at(1) & RAW_DOT_KEYS) == 0) {
            restoration = List.of(new SetFeature(report.toArray()));
            events.add(new SetFeature(Bytes.of(KEY_SETTINGS, report.at(1) | RAW_DOT_KEYS)
                    .plus(report.from(2))
                    .toArray()));
        }
    }

    /** The BC680's first answer can be garbage. */
    private void displaySettings(Bytes report) {
        askedAgain = !askedAgain && report.at(STATUS_SIDE_OFFSET) > 1;
        if (askedAgain) {
            events.add(new GetFeature(DISPLAY_SETTINGS));
            return;
        }
        boolean first = !events.isIdentified();
        events.identify(model, report.at(CELL_COUNT_OFFSET));
        if (first && events.isIdentified()) {
            sendSetUp();
        }
    }
}
