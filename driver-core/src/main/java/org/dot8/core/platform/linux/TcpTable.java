package org.dot8.core.platform.linux;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The kernel's tables of this computer's TCP sockets. */
public final class TcpTable {
    private static final Path IPV4 = Path.of("/proc/self/net/tcp");
    private static final List<Path> TABLES = List.of(IPV4.resolveSibling("tcp6"), IPV4);
    private static final int LOCAL = 1;
    private static final int REMOTE = 2;
    private static final int QUEUES = 4;
    private static final int UID = 7;
    private static final int INODE = 9;
    /** A table that changes while it is read may skip a row. */
    private static final int ATTEMPTS = 3;

    /** One end of a connection, with the bytes written to it that the other end has yet to acknowledge. */
    public record Row(String userId, int unacknowledged) {}

    private TcpTable() {}

    public static boolean isReadable() {
        return Files.isReadable(IPV4);
    }

    /** Finds a socket, unless its program has closed it or its connection is over. */
    public static Optional<Row> find(SocketAddress local, SocketAddress remote) throws IOException {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            for (Path table : TABLES) {
                Optional<Row> row = Files.exists(table) ? search(table, local, remote) : Optional.empty();
                if (row.isPresent()) {
                    return row;
                }
            }
        }
        return Optional.empty();
    }

    /** A socket that its program has closed has no inode, and is listed as root's whoever made it. */
    private static Optional<Row> search(Path table, SocketAddress local, SocketAddress remote) throws IOException {
        if (!(local instanceof InetSocketAddress near)) {
            return Optional.empty();
        }
        String port = String.format(":%04X ", near.getPort());
        try (Stream<String> rows = Files.lines(table)) {
            return rows.filter(row -> row.contains(port))
                    .map(row -> row.strip().split(" +", -1))
                    .filter(row -> address(row[LOCAL]).equals(near)
                            && address(row[REMOTE]).equals(remote)
                            && !row[INODE].equals("0"))
                    .map(row -> new Row(row[UID], HexFormat.fromHexDigits(row[QUEUES], 0, 8)))
                    .findFirst();
        } catch (UncheckedIOException e) {
            throw new IOException(e);
        }
    }

    /** The kernel prints an address as 32-bit numbers in the processor's byte order. */
    private static InetSocketAddress address(String field) {
        int colon = field.indexOf(':');
        ByteBuffer bytes = ByteBuffer.allocate(colon / 2).order(ByteOrder.nativeOrder());
        for (int word = 0; word < colon; word += 8) {
            bytes.putInt(HexFormat.fromHexDigits(field, word, word + 8));
        }
        try {
            return new InetSocketAddress(
                    InetAddress.getByAddress(bytes.array()), HexFormat.fromHexDigits(field, colon + 1, field.length()));
        } catch (UnknownHostException e) {
            throw new UncheckedIOException(e);
        }
    }
}
