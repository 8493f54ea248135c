package org.dot8.adapters.transport.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Predicate;
import org.dot8.core.device.DeviceUnavailableException;
import org.dot8.core.device.Transport;
import org.dot8.core.embosser.Port;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.slf4j.LoggerFactory;

/** A printer device such as {@code /dev/usb/lp0}, opened once for each job. An ordinary file gets the jobs appended. */
public final class FilePort implements Port {
    private static final Messages MESSAGES = Messages.of(FilePort.class);

    private final Path path;
    private final Predicate<Path> isDevice;
    private final Predicate<Path> isTerminal;
    private final String deniedRemedy;

    /** Makes the port for a path that cannot turn into a terminal. */
    public FilePort(Path path, boolean isDevice, String deniedRemedy) {
        this(path, file -> isDevice, file -> false, deniedRemedy);
    }

    /** Makes the port for a path that is judged anew before each job, with its links followed. */
    public FilePort(Path path, Predicate<Path> isDevice, Predicate<Path> isTerminal, String deniedRemedy) {
        this.path = path;
        this.isDevice = isDevice;
        this.isTerminal = isTerminal;
        this.deniedRemedy = deniedRemedy;
    }

    /** Returns the refusal of a serial port that was named as a file. */
    public static Dot8Exception isSerial(Object port) {
        return MESSAGES.failure("is.serial", port);
    }

    @Override
    public String address() {
        return path.toAbsolutePath().toString();
    }

    @Override
    public String device() {
        return real(path.toAbsolutePath()).toString();
    }

    /** Follows the links in as much of a path as exists. */
    private static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException absent) {
            Path folder = file.getParent();
            return folder == null ? file : real(folder).resolve(file.getFileName());
        }
    }

    /** The terminal driver would rewrite each cell that has the code of a line feed. */
    private void refuseTerminal() throws Dot8Exception {
        if (isTerminal.test(path)) {
            throw isSerial(path);
        }
    }

    @Override
    public void claim() throws IOException {
        refuseTerminal();
        if (!Files.exists(path) && !mayCreate()) {
            throw DeviceUnavailableException.absent(path);
        }
        if (Files.exists(path) && !Files.isWritable(path)) {
            throw denied();
        }
    }

    /** A file in the place of an unplugged device would swallow its jobs. */
    private boolean mayCreate() {
        Path file = real(path.toAbsolutePath());
        return !isDevice.test(file) && !Files.isSymbolicLink(file) && Files.isDirectory(file.resolveSibling(""));
    }

    private IOException denied() {
        return DeviceUnavailableException.denied(path, deniedRemedy);
    }

    @Override
    public Transport open() throws IOException {
        refuseTerminal();
        try {
            return new Link(
                    mayCreate()
                            ? FileChannel.open(path, StandardOpenOption.APPEND, StandardOpenOption.CREATE)
                            : FileChannel.open(path, StandardOpenOption.APPEND));
        } catch (NoSuchFileException e) {
            throw DeviceUnavailableException.absent(path);
        } catch (AccessDeniedException e) {
            throw denied();
        } catch (FileSystemException e) {
            throw MESSAGES.failure(e, "open.failed", path, String.valueOf(e.getReason()));
        }
    }

    private final class Link implements Transport {
        private final FileChannel channel;

        Link(FileChannel channel) {
            this.channel = channel;
        }

        @Override
        public int read(byte[] buffer) {
            return -1;
        }

        @Override
        public void write(byte[] data) throws IOException {
            try {
                for (var rest = ByteBuffer.wrap(data); rest.hasRemaining(); ) {
                    channel.write(rest);
                }
            } catch (IOException e) {
                throw MESSAGES.failure(e, "write.failed", path, Dot8Exception.describe(e));
            }
        }

        @Override
        public void finish() throws IOException {
            channel.close();
        }

        @Override
        public void close() {
            try {
                channel.close();
            } catch (IOException e) {
                LoggerFactory.getLogger(FilePort.class).debug("Closing {} failed", path, e);
            }
        }
    }
}
