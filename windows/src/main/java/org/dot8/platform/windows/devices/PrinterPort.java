package org.dot8.platform.windows.devices;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.StringArray;
import com.sun.jna.platform.win32.Win32Exception;
import com.sun.jna.platform.win32.WinError;
import com.sun.jna.platform.win32.WinNT.HANDLE;
import com.sun.jna.platform.win32.WinNT.HANDLEByReference;
import com.sun.jna.platform.win32.Winspool;
import com.sun.jna.platform.win32.WinspoolUtil;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.win32.StdCallLibrary;
import com.sun.jna.win32.W32APIOptions;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.dot8.core.device.Threads;
import org.dot8.core.device.Transport;
import org.dot8.core.embosser.Port;
import org.dot8.messages.Messages;
import org.dot8.platform.windows.api.WindowsError;
import org.slf4j.LoggerFactory;

/** A printer that Windows knows by name. Each job is one raw document, which the printer's driver does not touch. */
record PrinterPort(String name) implements Port {
    private static final Messages MESSAGES = Messages.of(PrinterPort.class);

    private interface Spooler extends StdCallLibrary {
        Spooler INSTANCE = Native.load("winspool.drv", Spooler.class, W32APIOptions.UNICODE_OPTIONS);

        /** The three strings of {@code DOC_INFO_1} are the document's name, an output file and the type of its data. */
        int StartDocPrinter(HANDLE printer, int level, Pointer document);

        boolean StartPagePrinter(HANDLE printer);

        boolean WritePrinter(HANDLE printer, byte[] data, int length, IntByReference written);

        boolean EndPagePrinter(HANDLE printer);

        boolean EndDocPrinter(HANDLE printer);
    }

    /** Returns the names of the printers; none if the spooler does not run. */
    static List<String> names() {
        try {
            return Stream.of(WinspoolUtil.getPrinterInfo4())
                    .map(printer -> printer.pPrinterName)
                    .sorted()
                    .toList();
        } catch (Win32Exception noSpooler) {
            return List.of();
        }
    }

    @Override
    public void claim() throws IOException {
        Winspool.INSTANCE.ClosePrinter(openPrinter());
    }

    @Override
    public Transport open() throws IOException {
        HANDLE printer = openPrinter();
        try {
            var document = new StringArray(new String[] {"dot8", null, "RAW"}, true);
            WindowsError.unless(Spooler.INSTANCE.StartDocPrinter(printer, 1, document) != 0
                    && Spooler.INSTANCE.StartPagePrinter(printer));
            return new RawDocument(printer);
        } catch (WindowsError e) {
            Winspool.INSTANCE.ClosePrinter(printer);
            throw failure(e);
        }
    }

    private HANDLE openPrinter() throws IOException {
        var printer = new HANDLEByReference();
        if (Winspool.INSTANCE.OpenPrinter(name, printer, null)) {
            return printer.getValue();
        }
        WindowsError error = WindowsError.last();
        if (error.code() != WinError.ERROR_INVALID_PRINTER_NAME) {
            throw failure(error);
        }
        List<String> names = names();
        throw MESSAGES.failure(
                error, names.isEmpty() ? "printer.none" : "printer.unknown", name, String.join("; ", names));
    }

    private IOException failure(WindowsError error) {
        return MESSAGES.failure(error, "printer.failed", name, error.getMessage());
    }

    private final class RawDocument implements Transport {
        private final HANDLE printer;
        private final Lock inUse = new ReentrantLock();
        private boolean ended;

        RawDocument(HANDLE printer) {
            this.printer = printer;
        }

        @Override
        public int read(byte[] buffer) {
            return -1;
        }

        @Override
        public void write(byte[] data) throws IOException {
            inUse.lock();
            try {
                var written = new IntByReference();
                for (int sent = 0; sent < data.length; sent += written.getValue()) {
                    if (ended) {
                        throw new WindowsError(WinError.ERROR_PRINT_CANCELLED);
                    }
                    byte[] rest = Arrays.copyOfRange(data, sent, data.length);
                    WindowsError.unless(Spooler.INSTANCE.WritePrinter(printer, rest, rest.length, written)
                            && written.getValue() > 0);
                }
            } catch (WindowsError e) {
                throw failure(e);
            } finally {
                inUse.unlock();
            }
        }

        @Override
        public void finish() throws IOException {
            inUse.lock();
            try {
                if (!ended) {
                    ended = true;
                    end();
                }
            } finally {
                inUse.unlock();
            }
        }

        /**
         * Ends the document rather than aborting it, because the queue has counted its pages as sent. A printer that is
         * set to bypass the spooler can hold up a write, so this is left to another thread.
         */
        @Override
        public void close() {
            Threads.start("printer-closer", () -> {
                try {
                    finish();
                } catch (IOException e) {
                    LoggerFactory.getLogger(PrinterPort.class).debug("Closing {} failed", name, e);
                }
            });
        }

        private void end() throws IOException {
            try {
                WindowsError.unless(
                        Spooler.INSTANCE.EndPagePrinter(printer) && Spooler.INSTANCE.EndDocPrinter(printer));
            } catch (WindowsError e) {
                throw failure(e);
            } finally {
                Winspool.INSTANCE.ClosePrinter(printer);
            }
        }
    }
}
